//! The claims of `claims.txt`. The benchmark reads this file too.

/// Each true claim, and its false neighbour.
pub fn claims() -> impl Iterator<Item = [String; 2]> {
    let lines = include_str!("claims.txt").lines();
    lines
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .map(|line| [0, 1].map(|side| spelled(line, side)))
}

fn spelled(line: &str, side: usize) -> String {
    let pieces = line.split(['[', ']']).enumerate();
    let mut claim = String::from_iter(
        pieces.map(|(index, piece)| piece.split('|').nth(index % 2 * side).unwrap_or(piece)),
    );
    for name in 'A'..='Z' {
        let marked = format!("+{name}");
        if claim.contains(&marked) {
            let separator = if claim.contains(" where ") {
                ","
            } else {
                " where"
            };
            claim = format!(
                "{}{separator} {name}: NonZero",
                claim.replace(&marked, &name.to_string())
            );
        }
    }
    claim
}
