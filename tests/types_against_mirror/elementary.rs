//! π and the elementary functions, to as many places as each solver is promised.

use denary::mirror::{Complex, Dec};
use denary_harness::Solver;
use fastrand::Rng;

use crate::program::{Program, Spelled, parse};

fn call(program: &mut Program, name: &str, x: &str, places: i32) {
    let method = match name {
        "exp" => Dec::checked_exp,
        "ln" => Dec::checked_ln,
        "sin" => Dec::checked_sin,
        "cos" => Dec::checked_cos,
        _ => Dec::checked_atan,
    };
    program.within::<Dec>();
    program.checked(&format!("{name}({x}, {places})"), method(&parse(x), places));
}

/// Sixteen digits, and a size up to 10.
fn operand(random: &mut Rng) -> String {
    format!("{}e-15", random.i64(-10_i64.pow(16)..=10_i64.pow(16)))
}

fn longest_arguments(solver: Solver, places: i32) {
    let (mut program, mut random) = (Program::new(), Rng::with_seed(places as u64));
    for name in ["exp", "ln", "sin", "cos", "atan"] {
        for x in [
            &operand(&mut random),
            "9.999999999999999",
            "-10",
            "1.234567890123456e-12",
        ] {
            call(&mut program, name, x, places);
        }
    }
    program.checked(&format!("pi({places})"), Dec::checked_pi(places));
    let [y, x] = [(); 2].map(|()| parse::<Dec>(operand(&mut random)));
    program.checked(
        &format!("atan2({y}, {x}, {places})"),
        y.checked_atan2(&x, places),
    );
    program.within::<Complex>();
    let z = Complex::new(y.into(), x.into());
    program.checked(
        &format!("arg({}, {places})", z.expression()),
        z.checked_arg(places),
    );
    program.compile(&format!("elementary_{places}"), solver);
}

/// `ties` have results so near a tie that the first estimate leaves them in doubt.
fn hard_arguments(solver: Solver, places: i32, ties: &[(&str, &str)]) {
    let mut program = Program::new();
    let half: Dec = parse(format!("5e-{}", places + 1));
    for sign in [1, -1] {
        let tiny = &half * Dec::from(sign);
        for name in ["exp", "sin", "cos", "atan"] {
            call(&mut program, name, &tiny.to_string(), places);
        }
        call(
            &mut program,
            "ln",
            &(Dec::from(1) + tiny).to_string(),
            places,
        );
    }
    for (name, x) in ties
        .iter()
        .chain(&[("sin", "3.141592653589793"), ("cos", "-4.71238898038469")])
    {
        call(&mut program, name, x, places);
    }
    program.compile(&format!("elementary_hard_{places}"), solver);
}

#[test]
fn fifteen_places_on_the_current_solver() {
    longest_arguments(Solver::Current, 15);
}

#[test]
fn nine_places_on_the_next_solver() {
    longest_arguments(Solver::Next, 9);
}

#[test]
fn hard_arguments_on_the_current_solver() {
    let ties = [("exp", "0.7300000000573471"), ("atan", "9.876500024537734")];
    hard_arguments(Solver::Current, 15, &ties);
}

#[test]
fn hard_arguments_on_the_next_solver() {
    let ties = [
        ("exp", "9.876500000102729"),
        ("exp", "-6.966933790670032"),
        ("exp", "0.7300954133441287"),
        ("ln", "9.876499995200829"),
        ("ln", "0.007300963665993593"),
        ("sin", "9.099910309700612"),
        ("cos", "0.7297480409945694"),
        ("atan", "9.879654410544785"),
        ("atan", "0.7302176948047284"),
    ];
    hard_arguments(Solver::Next, 9, &ties);
}

fn extremes(solver: Solver) {
    let mut program = Program::new();
    for (name, x, places) in [
        ("exp", "1e9", 2),
        ("exp", "-1e9", 2),
        ("exp", "50", -19),
        ("exp", "-1000", 437),
        ("exp", "-0.2", 3),
        ("exp", "-0.201", 3),
        ("exp", "0", 100_000),
        ("ln", "1", 100_000),
        ("ln", "7.9e-900", -2),
        ("ln", "8e20", 3),
        ("sin", "1e9", 3),
        ("sin", "1", -999_999_999),
        ("sin", "-2.5e-900", 900),
        ("cos", "1e-900", 5),
        ("atan", "2", 100_000),
    ] {
        call(&mut program, name, x, places);
    }
    program.checked("pi(100000)", Dec::checked_pi(100_000));
    program.line(
        "const _: PhantomData<Undefined<NotAnInteger>> = PhantomData::<dec!(atan2(0, 0, 0.5) + exp(0, 0.5))>;
         const _: PhantomData<Undefined<DivisionByZero>> = PhantomData::<complex!(arg(1 / 0, 2))>;
         const fn generic<X: Dec, Z: Complex, P: Int>() -> &'static str {
             <dec!(exp(X, P) + ln(X, P) + sin(X, P) + cos(X, P) + atan(X, P) + atan2(X, pi(P), P) + complex!(arg(Z, P)))>::STR
         }
         const _: () = assert!(same_text(generic::<nat!(1), complex!(i), nat!(1)>(), \"6.7\"));",
    );
    program.compile(&format!("elementary_extremes_{solver:?}"), solver);
}

#[test]
fn extremes_on_the_current_solver() {
    extremes(Solver::Current);
}

#[test]
fn extremes_on_the_next_solver() {
    extremes(Solver::Next);
}
