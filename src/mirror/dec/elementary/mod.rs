//! π and the elementary functions. The files of the same names in the types give the formulas and
//! the reasons for each error bound.

mod angle;
mod estimate;
mod exp;
mod fixed;
mod ln;
mod tiny;
mod wave;
