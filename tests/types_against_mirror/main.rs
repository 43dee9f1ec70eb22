//! The trait solver against the mirror. Each test writes a program that compiles only if every
//! expression has exactly the type of the mirror's answer, at the default recursion limit.

mod complex;
mod dec;
mod elementary;
mod floats;
mod integers;
mod listed;
mod lists;
mod program;
mod ratio;
mod reach;
mod sci;
