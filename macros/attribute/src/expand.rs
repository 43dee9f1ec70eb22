//! Runs the passes on the item that has the attribute, and on each item inside it.

use std::rc::Rc;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::visit_mut::VisitMut;
use syn::{Attribute, Block, Item, Macro, Stmt, visit_mut};

use crate::cfg::{Conditions, Questions};
use crate::collect::{Hints, Neighbours, collect};
use crate::options::Options;
use crate::plan::{Formulas, plan};
use crate::syntax::{attributes, edit_arguments};
use crate::tokens::{Code, free_names};
use crate::{emit, formula, input};

pub fn attribute(options: TokenStream, item: TokenStream) -> TokenStream {
    parsed(options, item, |mut item, options| {
        let mut asker = Asker(Questions::default());
        if free_names(&item)
            .iter()
            .any(|name| name == "cfg" || name == "cfg_attr")
        {
            asker.visit_item_mut(&mut item);
        }
        let root = &options.root;
        match asker.0.marks() {
            Some(marks) => {
                quote!(#[#root::__private::formula::settled(crate = #root)] #marks #item)
            }
            None => marked(item, options, &Conditions::default()),
        }
    })
}

pub fn settled(options: TokenStream, item: TokenStream) -> TokenStream {
    parsed(options, item, |mut item, options| {
        let conditions = attributes(&mut item)
            .map(Conditions::take)
            .unwrap_or_default();
        conditions.expand(&mut item);
        marked(item, options, &conditions)
    })
}

/// After an error the item stays, so that its users get no errors of their own.
fn parsed(
    options: TokenStream,
    item: TokenStream,
    expand: fn(Item, &Options) -> TokenStream,
) -> TokenStream {
    let (options, mut expansion) = match Options::parse(options) {
        Ok(options) => (options, TokenStream::new()),
        Err(error) => (Options::default(), error.into_compile_error()),
    };
    expansion.extend(match input::item(&item) {
        Ok(parsed) => expand(parsed, &options),
        Err(error) => TokenStream::from_iter([error.into_compile_error(), item]),
    });
    expansion
}

/// Asks about the conditions in each item that the attribute may change.
struct Asker(Questions);

impl VisitMut for Asker {
    fn visit_item_mut(&mut self, item: &mut Item) {
        let has_work = match &*item {
            Item::Mod(_) => false,
            Item::Fn(function) if function.sig.constness.is_some() => true,
            Item::Impl(_) | Item::Trait(_)
                if free_names(&*item).iter().any(|name| name == "type_const") =>
            {
                true
            }
            _ => !collect(
                item.clone(),
                &Hints::default(),
                &Conditions::default(),
                Rc::default(),
            )
            .places
            .is_empty(),
        };
        if has_work {
            self.0.visit_item_mut(item)
        } else {
            visit_mut::visit_item_mut(self, item)
        }
    }
}

fn marked(mut item: Item, options: &Options, conditions: &Conditions) -> TokenStream {
    let hints = &Hints::of(&mut item);
    let is_const_fn = matches!(&item, Item::Fn(function) if function.sig.constness.is_some());
    let neighbours = Rc::new(if is_const_fn {
        Neighbours::new(&item, &[])
    } else {
        Neighbours::default()
    });
    Expander {
        options,
        conditions,
        hints,
        neighbours,
    }
    .item(item)
}

struct Expander<'a> {
    options: &'a Options,
    conditions: &'a Conditions,
    hints: &'a Hints,
    neighbours: Rc<Neighbours>,
}

impl Expander<'_> {
    fn item(&mut self, mut item: Item) -> TokenStream {
        if let Item::Mod(module) = &mut item {
            if let Some((_, items)) = &mut module.content {
                let neighbours = Rc::new(Neighbours::new(quote!(#(#items)*), items));
                let mut inner = Expander {
                    neighbours,
                    ..*self
                };
                items.iter_mut().for_each(|item| inner.visit_item_mut(item));
            }
            return item.into_token_stream();
        }
        let function = match &item {
            Item::Fn(item) if item.sig.constness.is_some() => {
                let mut enabled = item.clone();
                self.conditions.strip(&mut enabled);
                formula::function(&enabled, self.neighbours.clone())
            }
            _ => None,
        };
        let mut collected = collect(item, self.hints, self.conditions, self.neighbours.clone());
        let readings = formula::read(&collected.places);
        let formulas = Formulas::new(&collected.item, &collected.places, &readings);
        let plan = plan(&collected.item, &formulas);
        visit_mut::visit_item_mut(self, &mut collected.item);
        emit::item(
            collected.item,
            function,
            &formulas,
            &plan,
            self.conditions,
            &self.options.root,
        )
    }
}

fn is_ours(attribute: &Attribute) -> bool {
    let name = attribute.path().segments.last();
    name.is_some_and(|name| name.ident == "const_exprs")
}

/// Expands the items in a module or a body. One that has the attribute itself is left to that.
impl VisitMut for Expander<'_> {
    fn visit_item_mut(&mut self, item: &mut Item) {
        if attributes(item).is_some_and(|attributes| !attributes.iter().any(is_ours)) {
            let taken = std::mem::replace(item, Item::Verbatim(TokenStream::new()));
            *item = Item::Verbatim(self.item(taken));
        }
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        let has_function = |statement: &Stmt| matches!(statement, Stmt::Item(Item::Fn(_)));
        let neighbours = if block.stmts.iter().any(has_function) {
            Rc::new(Neighbours::of_block(block))
        } else {
            Rc::default()
        };
        visit_mut::visit_block_mut(
            &mut Expander {
                neighbours,
                ..*self
            },
            block,
        );
    }

    fn visit_macro_mut(&mut self, call: &mut Macro) {
        let is_keyword = |name: &syn::Ident| {
            ["enum", "fn", "impl", "struct", "trait", "type"]
                .iter()
                .any(|keyword| name == keyword)
        };
        if !call.path.is_ident("stringify") && free_names(&call.tokens).iter().any(is_keyword) {
            edit_arguments(call, |expr| {
                let before = Code::new(&expr);
                self.visit_expr_mut(expr);
                before != Code::new(&expr)
            });
        }
    }
}
