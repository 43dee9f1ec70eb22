//! Finds where two long types differ, and leaves out what they share.

/// Shorter types are easier to read whole.
const LONG: usize = 60;
const DEEPEST: usize = 64;

pub struct Difference {
    /// The arguments that differ in each type, such as `T = -1`, with commas between them.
    pub parts: [String; 2],
    /// Each type, with `..` for the arguments that both have.
    pub abridged: [String; 2],
}

/// `None` if the types are short, or have nothing to leave out.
pub fn between(types: [&str; 2]) -> Option<Difference> {
    if types.iter().all(|text| text.len() <= LONG) {
        return None;
    }
    let mut parts = Vec::new();
    let abridged = abridge(types, 0, &mut parts);
    let parts = [0, 1].map(|side| Vec::from_iter(parts.iter().map(|pair| pair[side])).join(", "));
    (abridged != types && !parts[0].is_empty()).then_some(Difference { parts, abridged })
}

/// A type, cut at its first pair of brackets.
struct Cut<'a> {
    head: &'a str,
    arguments: Vec<&'a str>,
    tail: &'a str,
}

fn cut(text: &str) -> Option<Cut<'_>> {
    let open = text.find(['<', '(', '['])?;
    let (mut arguments, mut start, mut depth) = (Vec::new(), open + 1, 0);
    for (place, symbol) in text.char_indices().skip_while(|(place, _)| *place < open) {
        let is_arrow = text[..place].ends_with('-');
        match symbol {
            '<' | '(' | '[' => depth += 1,
            '>' | ')' | ']' if !is_arrow => depth -= 1,
            _ => {}
        }
        if depth == 0 || (depth == 1 && symbol == ',') {
            arguments.push(text[start..place].trim());
            start = place + 1;
        }
        if depth == 0 {
            // A list of numbers means little without the places of its elements.
            let (head, tail) = (&text[..=open], &text[place..]);
            return (symbol != ']').then_some(Cut {
                head,
                arguments,
                tail,
            });
        }
    }
    None
}

fn abridge<'a>(types: [&'a str; 2], depth: usize, parts: &mut Vec<[&'a str; 2]>) -> [String; 2] {
    let (ours, theirs) = match types.map(cut) {
        [Some(ours), Some(theirs)]
            if (ours.head, ours.tail, ours.arguments.len())
                == (theirs.head, theirs.tail, theirs.arguments.len())
                && depth < DEEPEST =>
        {
            (ours, theirs)
        }
        _ => {
            parts.push(types);
            return types.map(str::to_owned);
        }
    };
    let mut kept: Vec<[String; 2]> = Vec::new();
    for (&first, &second) in ours.arguments.iter().zip(&theirs.arguments) {
        if first != second {
            kept.push(abridge([first, second], depth + 1, parts));
        } else if kept.last().is_none_or(|[last, _]| last != "..") {
            kept.push([".."; 2].map(str::to_owned));
        }
    }
    [0, 1].map(|side| {
        let arguments = Vec::from_iter(kept.iter().map(|pair| pair[side].as_str()));
        format!("{}{}{}", ours.head, arguments.join(", "), ours.tail)
    })
}
