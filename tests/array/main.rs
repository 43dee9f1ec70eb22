//! `Array`. CI runs these under valgrind too.

mod elements;
mod operations;
mod ownership;
