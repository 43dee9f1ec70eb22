//! Rewrites a message as the compiler drew it, with its colours and its lines of source.

use crate::diagnostic::{Rewriter, heads_list};
use crate::types::Edit;

/// A line's text, and each colour code with the place in the text where it stood.
struct Line<'a> {
    plain: String,
    codes: Vec<(usize, &'a str)>,
}

impl<'a> Line<'a> {
    fn new(mut rest: &'a str) -> Self {
        let (mut plain, mut codes) = (String::new(), Vec::new());
        while let Some((start, length)) = rest
            .find("\x1b[")
            .and_then(|start| Some((start, rest[start..].find('m')? + 1)))
        {
            plain += &rest[..start];
            codes.push((plain.len(), &rest[start..start + length]));
            rest = &rest[start + length..];
        }
        Self {
            plain: plain + rest,
            codes,
        }
    }

    /// The codes from within a replaced part go after it, so that what follows keeps its colour.
    fn edited(&self, edits: &[Edit]) -> String {
        let (mut line, mut done, mut codes) = (String::new(), 0, self.codes.iter().peekable());
        let end = (self.plain.len()..self.plain.len(), String::new());
        for (range, new) in edits.iter().chain([&end]) {
            while let Some(&(place, code)) = codes.next_if(|(place, _)| *place <= range.start) {
                line += &self.plain[done..place.max(done)];
                line += code;
                done = place.max(done);
            }
            line += &self.plain[done..range.start];
            line += new;
            done = range.end;
        }
        line
    }

    /// Whether a line number starts it.
    fn is_source(&self) -> bool {
        let text = self.plain.trim_start();
        let rest = text.trim_start_matches(|symbol: char| symbol.is_ascii_digit());
        rest.len() < text.len() && rest.starts_with(' ')
    }

    fn starts_note(&self) -> bool {
        let text = self.plain.trim_start().trim_start_matches("= ");
        text.starts_with("note: ") || text.starts_with("help: ")
    }
}

pub fn rewrite(text: &str, rewriter: &Rewriter) -> String {
    let (mut rewritten, mut is_dropped, mut suggestion) = (String::new(), false, None);
    let mut is_in_list = false;
    for line in text.split_inclusive('\n').map(Line::new) {
        if line.starts_note() || line.plain.trim().is_empty() {
            (is_dropped, is_in_list) = (rewriter.drops(&line.plain), heads_list(&line.plain));
        }
        let edits = if let Some(edit) = suggestion
            .take()
            .and_then(|change| underline(&line.plain, change))
        {
            vec![edit]
        } else if line.is_source() {
            let found = rewriter
                .suggestions
                .iter()
                .find_map(|change| Some((line.plain.find(&change.0)?, change)));
            suggestion = found.map(|(_, change)| change);
            Vec::from_iter(found.map(|(start, (old, new))| (start..start + old.len(), new.clone())))
        } else if is_in_list && !line.plain.contains(['|', '/']) {
            rewriter.listed_edits(&line.plain)
        } else {
            rewriter.edits(&line.plain)
        };
        if !is_dropped {
            rewritten += &line.edited(&edits);
        }
    }
    rewritten
}

/// Shortens the row of `+` under a suggestion.
fn underline(line: &str, (old, new): &(String, String)) -> Option<Edit> {
    let row = "+".repeat(old.trim().chars().count());
    let start = line.find(&row)?;
    Some((
        start..start + row.len(),
        "+".repeat(new.trim().chars().count()),
    ))
}
