//! Seeded input, nearly right and absurd. The attribute must answer with items, and never panic.

use fastrand::Rng;
use proc_macro2::TokenStream;

/// Each `$` is an expression.
const ITEMS: &[&str] = &[
    "fn f<'a, T, const N: usize, const F: bool, const C: char>(a: [T; $]) -> Q<{ $ }, 'a, T> where [(); $]: { g::<{ $ }>(m!([0; $], 1)); a.h::<{ $ }>() }",
    "const fn f<const N: usize>(a: u8, mut b: i64, _: usize) -> usize { let x = $; let y: u8 = $; $ }",
    "impl<T: W, const N: usize> W for Q<{ $ }> where [(); $]: { #[type_const] const S: usize = $; const L: u8 = $; type O<const K: i8> = [u8; $]; fn f<const K: usize>() -> [u8; $] { [0; $] } }",
    "impl<const N: u8> Q<N> { #[type_const] const S: usize = $; fn f(self) -> Q<{ $ }> { [0; $] } }",
    "impl<const N: usize> Drop for Q<N> where [(); $]: { fn drop(&mut self) {} }",
    "pub trait W<T, const N: usize>: V<{ $ }> where [(); $]: { #[type_const] const S: usize; const Z: [u8; $] = [0; $]; type O: R<[u8; $]>; unsafe fn f<const K: u8>(mut self, (a, b): (T, Q<{ $ }, T, { $ }>)) -> [u8; $] { [0; $] } }",
    "struct r#try<'a, T: R<{ $ }> + ?Sized, const N: usize, const D: usize = { $ }>([[&'a T; $]; $], pub Q<'a, T, { $ }>, Box<Self>) where A<{ $ }>: B;",
    "enum E<T, const N: i16> { A([T; $]), B { x: Option<E<T, { $ }>> } }",
    "mod m { pub type A<T: W, const N: usize> where [(); $]: = (Q<{ $ }>, [T; $], dyn R<{ $ }>); union U<const N: usize> { a: [u8; $] } }",
    "static S: [u8; $] = $;",
];

const OPERANDS: &[&str] = &[
    "K",
    "F",
    "C",
    "T",
    "a",
    "x",
    "1",
    "0x7f_u8",
    "-1",
    "1.5",
    "true",
    "b'a'",
    "'é'",
    "\"s\"",
    "É",
    "TAG",
    "999999999999999999999999999999999999999999",
    "Self::S",
    "Self::L",
    "T::S",
    "<T as W>::S",
    "<T>::USIZE",
    "T::X::USIZE",
    "<[T; N]>::S",
    "::N::S",
    "size_of::<T>()",
    "f::<N, _, 'a>()",
    "m!(N)",
    "{}",
    "()",
    "loop {}",
    "return",
    "_",
];

const FORMS: &[&str] = &[
    "$ + $",
    "$ * $",
    "$ << $",
    "($ < $)",
    "$ && $",
    "$ & $",
    "-$",
    "!$",
    "*$",
    "&$",
    "($)",
    "{ $ }",
    "const { $ }",
    "($ as u8)",
    "($ as _)",
    "($ as f32)",
    "($ as u128)",
    "($ as T)",
    "($).pow($)",
    "($).abs_diff($)",
    "($).ilog2($)",
    "($).nope()",
    "f($, $)",
    "m::f::<{ $ }>()",
    "u8::max($, $)",
    "<T>::f($)",
    "($)($)",
    "(if ($) { $ } else { $ })",
    "(if ($) { $ })",
    "{ let x = $; $ }",
    "{ let x: u8 = $; x }",
    "[$; $]",
    "[$][$]",
    "($).0",
    "(match ($) { _ => $ })",
    "($ += $)",
    "(|| $)",
];

fn filled(template: &str, rng: &mut Rng, depth: u32) -> String {
    let mut parts = template.split('$');
    let mut text = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        text += &match depth.checked_sub(rng.u32(1..3)) {
            Some(below) => filled(FORMS[rng.usize(..FORMS.len())], rng, below),
            None if rng.bool() => "N".to_owned(),
            None => OPERANDS[rng.usize(..OPERANDS.len())].to_owned(),
        };
        text += part;
    }
    text
}

#[test]
fn an_item_always_expands_to_items() {
    std::thread::scope(|scope| {
        for seed in [1, 3] {
            scope.spawn(move || expand_items(seed));
        }
    });
}

fn expand_items(seed: u64) {
    let (mut rng, mut outcomes) = (Rng::with_seed(seed), [0; 2]);
    for turn in 0..1500 {
        let text = filled(ITEMS[turn % ITEMS.len()], &mut rng, turn as u32 / 10 % 4);
        let item: TokenStream = text.parse().unwrap();
        let expansion = crate::expand::attribute(TokenStream::new(), item.clone());
        let is_whole = syn::parse2::<syn::File>(expansion.clone()).is_ok();
        assert!(
            is_whole || syn::parse2::<syn::Item>(item).is_err(),
            "{text}\n{expansion}"
        );
        outcomes[usize::from(expansion.to_string().contains("compile_error"))] += 1;
    }
    assert!(outcomes.iter().all(|&count| count > 50), "{outcomes:?}");
}

#[test]
fn any_tokens_give_an_error_and_stay() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..2000 {
        let mut junk = || -> TokenStream { filled("$ $", &mut rng, 2).parse().unwrap() };
        let (options, item) = (junk(), junk());
        let expansion = crate::expand::attribute(options, item.clone()).to_string();
        assert!(expansion.contains("expected `#[const_exprs]`"));
        assert!(expansion.ends_with(&item.to_string()), "{expansion}");
    }
}
