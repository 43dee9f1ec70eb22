//! For each type of const parameter, a module that converts its constants to numbers and back.

/// rustc cannot word the error for a number differently from that for a generic parameter.
macro_rules! in_table {
    ($item:item) => {
        #[diagnostic::on_unimplemented(
            message = "the constant {N} is not in denary's table, or is generic with no bound",
            label = "a formula needs {N} as a number",
            note = "for a generic parameter, put `#[const_exprs]` on this item, and copy the formula shown below into its `where` clause as `[(); …]:`",
            note = "for a number, add it to `DENARY_CONSTS`, under `[env]` in `.cargo/config.toml`"
        )]
        $item
    };
}

macro_rules! conversions {
    ($name:ty, $root:ty) => {
        in_table! {
            pub trait Entry<const N: $name>: Wait<N, WaitedTable = Table> {
                type Number: Int;
            }
        }

        #[diagnostic::do_not_recommend]
        impl<const N: $name> Entry<N> for ()
        where
            (): Lookup<N>,
        {
            type Number = <() as Lookup<N>>::Number;
        }

        /// Withholds the table until `N` is inferred. Given `Table: Tabled<_>`, the next solver compares
        /// each pair of entries. An item has two `Entry` bounds or more, which make `Wait<_>` ambiguous.
        pub trait Wait<const N: $name> {
            type WaitedTable;
        }

        impl<const N: $name> Wait<N> for () {
            type WaitedTable = Table;
        }

        in_table! {
            pub trait Lookup<const N: $name> {
                type Number: Int;
            }
        }

        #[diagnostic::do_not_recommend]
        impl<const N: $name, T> Lookup<N> for ()
        where
            (): Wait<N, WaitedTable = T>,
            T: Tabled<N, Digits: Int>,
        {
            type Number = T::Digits;
        }

        #[diagnostic::on_unimplemented(
            message = "this needs the value of a formula that the item around it does not state",
            label = "put `#[const_exprs]` on that item, and add the formula to its `where` clause as `[(); …]:`",
            note = "write it as the bound shown below has it, with this item's arguments filled in; `A + B` is not `B + A`"
        )]
        pub trait ToConst {
            type Const: Constant;
        }

        #[diagnostic::do_not_recommend]
        impl ToConst for Nil {
            type Const = $root;
        }

        conversions!(@searched $name, [H, D] Dig<H, D>, Fork<$root>, Dig<H, D>);

        impl<R: Explained<Const: Constant>> ToConst for Undefined<R> {
            type Const = R::Const;
        }

        pub trait RecipeToConst {
            type Const: Constant;
        }

        impl<R: Recipe<RecipeResult: ToConst>> RecipeToConst for R {
            type Const = <R::RecipeResult as ToConst>::Const;
        }

        /// A type with a hole for a constant, such as `Bits<_>`.
        pub trait Family {
            type Of<const N: $name>;
        }

        /// Lets a type use a constant that is not one of its item's parameters.
        pub trait Constant: 'static {
            type Array<T>;
            /// `T` itself, in a form that a derive adds a bound for.
            type Just<T>;
            type Fill<F: Family>;
        }
    };
    (@searched $name:ty, [$($parameter:ident),+] $number:ty, $root:ty, $digits:ty) => {
        impl<$($parameter),+> ToConst for $number
        where
            Self: Int + Spell,
            $digits: Path,
            Found<$root, $digits, Self>: Verdict<$name, Const: Constant>,
        {
            type Const = <Found<$root, $digits, Self> as Verdict<$name>>::Const;
        }
    };
}

macro_rules! table {
    ($module:ident { $($items:tt)* }) => {
        #[allow(unused_imports, reason = "which names a table needs depends on its entries")]
        pub mod $module {
            use crate::constant::table::for_width;
            use crate::consts::*;
            use crate::formula::recipe::Recipe;
            use crate::repr::*;
            use crate::search::refusal::{Spell, Verdict};
            use crate::search::tree::{Branches, Fork, Found, Gap, Gone, Leaf, Only, Path};
            use crate::shorthand::*;
            use crate::undefined::Explained;
            use crate::{Int, Undefined};

            $($items)*
        }
    };
    ($module:ident: $name:ident, $zero:literal { $($items:tt)* }) => {
        table!($module {
            /// It has each trait that a derive on a struct may ask of it.
            #[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
            pub struct Const<const N: $name>;
            pub enum Table {}

            pub trait Tabled<const N: $name> {
                type Digits;
            }

            impl<const N: $name> Constant for Const<N> {
                // Only a `usize` is ever a length.
                type Array<T> = ();
                type Just<T> = T;
                type Fill<F: Family> = F::Of<N>;
            }

            conversions!($name, Const<$zero>);
            $($items)*
        });
    };
    ($module:ident: signed $name:ident { $($items:tt)* }) => {
        table!($module: $name, 0 {
            /// The root of the numbers below zero.
            pub struct Minus<Zero>(Zero);

            conversions!(@searched $name, [P] Negated<P>, Gap<Minus<Const<0>>>, P);
            $($items)*
        });
    };
    ($($unsigned_module:ident $unsigned:ident, $signed_module:ident $signed:ident;)+) => {$(
        table!($unsigned_module: $unsigned, 0 {
            denary_macros::table!(forward $unsigned $unsigned);
            denary_macros::table!(backward $unsigned $unsigned);
        });
        table!($signed_module: signed $signed {
            denary_macros::table!(forward $signed $signed);
            denary_macros::table!(backward $signed $signed);
        });
    )+};
}

table! {
    for_u8 u8, for_i8 i8;
    for_u16 u16, for_i16 i16;
    for_u32 u32, for_i32 i32;
    for_u64 u64, for_i64 i64;
}

table!(for_isize: signed isize {
    for_width!(forward isize: i16 i32 i64);
    for_width!(backward isize: i16 i32 i64);
});

table!(for_bool: bool, false {
    impl Tabled<false> for Table {
        type Digits = U0;
    }

    impl Tabled<true> for Table {
        type Digits = U1;
    }

    impl Branches for Const<false> {
        type Ten = (Gone, Leaf<Const<true>>, Gone, Gone, Gone, Gone, Gone, Gone, Gone, Gone);
    }
});

table!(for_usize {
    pub use crate::Const;
    use crate::constant::table::{Table, Tabled};

    impl<const N: usize> Constant for Const<N> {
        type Array<T> = [T; N];
        type Just<T> = T;
        type Fill<F: Family> = F::Of<N>;
    }

    conversions!(usize, Const<0>);
});
