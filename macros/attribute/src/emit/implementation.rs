//! An impl gains const parameters as a function does, and so may each of its methods.
//!
//! ```text
//! Input:  impl<const N: usize> Grow for Bits<N> { type Out = Bits<{ N + 1 }>; }
//! Output: impl<const N: usize, const N_PLUS_1: usize> Grow for Bits<N> where … { type Out = Bits<N_PLUS_1>; }
//! ```

use syn::visit_mut::VisitMut;
use syn::{Error, ImplItem, ItemImpl};

use super::bounds::Bounds;
use super::fill::{Filler, Parameters};
use super::paths::Hidden;
use super::{Emitter, summary};

impl Emitter<'_> {
    pub fn implementation(&self, item: &mut ItemImpl, hidden: &mut Hidden) {
        let carried = &self.plan.item;
        let needs_summary = summary::is_needed(item, carried);
        let mut bounds = Bounds::default();
        self.define_type_consts(item, &mut bounds);
        for (index, member) in item.items.iter_mut().enumerate() {
            if let ImplItem::Fn(method) = member {
                self.function(
                    &mut method.sig,
                    &mut method.block,
                    &self.plan.methods[&index],
                    carried,
                );
            }
        }
        Filler::new(self, &mut Parameters(&[carried])).visit_item_impl_mut(item);
        self.reject_drop(item, hidden);
        if needs_summary {
            self.summarise(&mut item.generics, bounds, hidden);
        } else {
            bounds.gain(&mut item.generics, carried, &self.printer);
        }
    }

    fn reject_drop(&self, item: &mut ItemImpl, hidden: &mut Hidden) {
        let name = item
            .trait_
            .as_ref()
            .and_then(|(_, path, _)| path.segments.last());
        let first = self.plan.item.own().first();
        if let Some(gained) = first.filter(|_| name.is_some_and(|name| name.ident == "Drop")) {
            let message = "`Drop` cannot have a formula, since it must be as general as its type; \
                           implement it for a field's type that takes the value as a plain const parameter, as in `Slots<T, { N + 1 }>`";
            hidden
                .items
                .push(Error::new_spanned(&gained.formula.written, message).into_compile_error());
            // As an inherent impl it keeps its body checked, and adds no error.
            item.trait_ = None;
        }
    }
}
