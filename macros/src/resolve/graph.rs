//! Which functions of a block lead to which, in time linear in their calls.

/// For each function, the functions that it calls.
pub type Graph = Vec<Vec<usize>>;

pub fn reversed(graph: &Graph) -> Graph {
    let mut callers = vec![Vec::new(); graph.len()];
    for (caller, callees) in graph.iter().enumerate() {
        for &callee in callees {
            callers[callee].push(caller);
        }
    }
    callers
}

/// Gives `mark` to each unmarked function that one or more calls lead to from one of `open`.
fn spread(graph: &Graph, mut open: Vec<usize>, mark: usize, marks: &mut [usize]) {
    while let Some(caller) = open.pop() {
        for &callee in &graph[caller] {
            if marks[callee] == 0 {
                marks[callee] = mark;
                open.push(callee);
            }
        }
    }
}

/// For each function, 1 if calls lead to it from one of `starts`, and 0 if not.
pub fn reached(graph: &Graph, starts: Vec<usize>) -> Vec<usize> {
    let mut marks = vec![0; graph.len()];
    spread(graph, starts, 1, &mut marks);
    marks
}

/// A number for each function, which two share if each leads to the other. This is Kosaraju's method:
/// search depth first, and then search backward from each function, the last to be finished first.
pub fn cycles(graph: &Graph) -> Vec<usize> {
    let (mut calls_seen, mut finished) = (vec![0; graph.len()], Vec::new());
    let mut is_begun = vec![false; graph.len()];
    for start in 0..graph.len() {
        let mut path = Vec::new();
        if !std::mem::replace(&mut is_begun[start], true) {
            path.push(start);
        }
        while let Some(&caller) = path.last() {
            let Some(&callee) = graph[caller].get(calls_seen[caller]) else {
                finished.push(caller);
                path.pop();
                continue;
            };
            calls_seen[caller] += 1;
            if !std::mem::replace(&mut is_begun[callee], true) {
                path.push(callee);
            }
        }
    }
    let (callers, mut cycles) = (reversed(graph), vec![0; graph.len()]);
    while let Some(last) = finished.pop() {
        if cycles[last] == 0 {
            cycles[last] = last + 1;
            spread(&callers, vec![last], last + 1, &mut cycles);
        }
    }
    cycles
}

#[test]
fn cycles_are_the_functions_that_reach_each_other() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..500 {
        let calls = |_| Vec::from_iter((0..rng.usize(..3)).map(|_| rng.usize(..8)));
        let graph = Graph::from_iter((0..8).map(calls));
        let (cycles, leads) = (cycles(&graph), |from, to: usize| {
            reached(&graph, vec![from])[to] == 1
        });
        for (a, b) in (0..8).flat_map(|a| (0..a).map(move |b| (a, b))) {
            assert_eq!(
                cycles[a] == cycles[b],
                leads(a, b) && leads(b, a),
                "{graph:?}"
            );
        }
    }
}
