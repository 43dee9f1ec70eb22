//! `Array`. CI runs these under valgrind too.

mod checked;
mod elements;
mod operations;
mod ownership;
