//! The steps of the greatest common divisor, each chosen by lowest digits.

use super::columns::Family;
use super::{DIGITS, RADIX, times};

pub const FAMILY: Family = Family {
    declarations,
    of_zero,
    of_digit,
};

/// The primes that divide the radix.
const PRIMES: [usize; 2] = [2, RADIX / 2];

/// What an entry holds when no input can reach it.
const UNREACHED: &str = "Done<Nil>";

fn shared_prime(digit: usize) -> Option<usize> {
    let [two, five] = PRIMES;
    match (digit % two, digit % five) {
        (0, _) => Some(two),
        (_, 0) => Some(five),
        _ => None,
    }
}

/// `(10 * H + digit) / prime`, as a multiplication.
fn divided(digit: usize, prime: usize) -> String {
    times("H", RADIX / prime, digit / prime)
}

/// `((10 * A + x) + k * (10 * H + y)) / 10`, for the `k` that makes the division exact.
fn cancelled(x: usize, y: usize) -> String {
    let next = match DIGITS.into_iter().find(|k| (x + k * y) % RADIX == 0) {
        Some(_) if x == y => "H::TakeFrom<A>".to_owned(),
        Some(k) => format!("A::AddCarry<{}>", times("H", k, k * y / RADIX)),
        None => return UNREACHED.to_owned(),
    };
    format!("Reducing<{next}, Self, M>")
}

/// The items of the trait or of one impl, each finished by the matching argument.
fn items(
    [strip, reduce, cancel]: [&str; 3],
    share: &dyn Fn(usize) -> String,
    cancel_with: &dyn Fn(usize) -> String,
) -> String {
    let shares = each!(0..PRIMES.len(), |index| {
        let prime = PRIMES[index];
        format!("type Share{prime}<B: Digits, M: Digits> {};", share(prime))
    });
    let cancels = each!(DIGITS, |x| match shared_prime(x) {
        Some(_) => String::new(),
        None => format!("type Cancel{x}<A: Digits, M: Digits> {};", cancel_with(x)),
    });
    format!(
        "type Strip<A: Digits, M: Digits> {strip};
         type Reduce<B: Digits, M: Digits> {reduce};
         type Cancel<B: Digits, M: Digits> {cancel};
         {shares} {cancels}"
    )
}

fn of_digit(digit: usize) -> String {
    let (strip, reduce, cancel) = match shared_prime(digit) {
        Some(prime) => {
            let quotient = divided(digit, prime);
            let rest = if digit == 0 { "H" } else { &quotient };
            (
                format!("= A::Share{prime}<{quotient}, M>"),
                format!("= Reducing<{rest}, B, M>"),
                format!("= {UNREACHED}"),
            )
        }
        None => (
            "= A::Reduce<Self, M>".to_owned(),
            "= <<Self as Tables>::Compare<B, Equal> as Ranking>::CancelLarger<Self, B, M>"
                .to_owned(),
            format!("= B::Cancel{digit}<H, M>"),
        ),
    };
    let share = |prime: usize| match digit % prime {
        0 => format!(
            "= Stripping<{}, B, {}>",
            divided(digit, prime),
            times("M", prime, 0)
        ),
        _ => "= Stripping<Self, B, M>".to_owned(),
    };
    let cancel_with = |x: usize| format!("= {}", cancelled(x, digit));
    items([&strip, &reduce, &cancel], &share, &cancel_with)
}

fn declarations() -> String {
    let bound = |_| ": Loop".to_owned();
    items([": Loop"; 3], &bound, &bound)
}

fn of_zero() -> String {
    let unreached = format!("= {UNREACHED}");
    items(
        ["= Done<M::Mul<A>>", "= Done<M::Mul<B>>", &unreached],
        &|prime| format!("= Stripping<Nil, B, {}>", times("M", prime, 0)),
        &|_| unreached.clone(),
    )
}
