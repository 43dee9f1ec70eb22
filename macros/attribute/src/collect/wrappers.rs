//! Finds the types that wrap another generic type, as `Cache<Inner<N>>` does.
//!
//! The wrapper may have a bound that only an impl with a formula meets. Then so has each type around it.

use proc_macro2::Ident;
use syn::{Data, DeriveInput, GenericArgument, Item, PathArguments, Type, TypePath};

use crate::syntax::{lone_type_name, mention_any};
use crate::tokens::mention;

/// Standard types that have no bounds. A user's type of such a name may fail to compile, but cannot get a
/// wrong value.
const UNBOUNDED: &str = "Arc BTreeMap BTreeSet BinaryHeap Box Cell HashMap HashSet LinkedList ManuallyDrop MaybeUninit Mutex \
                         NonNull OnceCell OnceLock Option PhantomData Pin Rc RefCell Result RwLock UnsafeCell Vec VecDeque Weak";

pub fn type_arguments(ty: &TypePath) -> impl Iterator<Item = &Type> {
    let lists = ty
        .path
        .segments
        .iter()
        .filter_map(|segment| match &segment.arguments {
            PathArguments::AngleBracketed(arguments) => Some(&arguments.args),
            _ => None,
        });
    lists.flatten().filter_map(|argument| match argument {
        GenericArgument::Type(ty) => Some(ty),
        _ => None,
    })
}

/// Whether `ty` passes a type that `depends` on a formula to one that may have a bound for it.
pub fn wraps(ty: &Type, depends: &dyn Fn(&Type) -> bool) -> bool {
    fn is_named(ty: &Type, depends: &dyn Fn(&Type) -> bool) -> bool {
        match ty {
            Type::Array(array) => is_named(&array.elem, depends),
            Type::Group(group) => is_named(&group.elem, depends),
            _ => lone_type_name(ty).is_none() && depends(ty),
        }
    }
    match ty {
        Type::Array(array) => wraps(&array.elem, depends),
        Type::Group(group) => wraps(&group.elem, depends),
        Type::Reference(reference) => wraps(&reference.elem, depends),
        Type::Slice(slice) => wraps(&slice.elem, depends),
        Type::Tuple(tuple) => tuple.elems.iter().any(|element| wraps(element, depends)),
        Type::Path(path) if path.qself.is_none() => {
            let last = path.path.segments.last();
            let is_unbounded =
                last.is_some_and(|last| UNBOUNDED.split(' ').any(|name| last.ident == name));
            let is_wrapped = if is_unbounded { wraps } else { is_named };
            type_arguments(path).any(|argument| is_wrapped(argument, depends))
        }
        _ => depends(ty),
    }
}

fn field_types(item: &DeriveInput) -> Vec<&Type> {
    match &item.data {
        Data::Struct(data) => data.fields.iter().map(|field| &field.ty).collect(),
        Data::Enum(data) => data
            .variants
            .iter()
            .flat_map(|variant| &variant.fields)
            .map(|field| &field.ty)
            .collect(),
        Data::Union(_) => Vec::new(),
    }
}

/// The generic structs and enums among `items` that have such a field, or hold one that has.
pub fn wrappers(items: &[Item]) -> Vec<Ident> {
    let mut rest = Vec::from_iter(items.iter().filter_map(|item| match item {
        Item::Struct(item) if !item.generics.params.is_empty() => {
            Some(DeriveInput::from(item.clone()))
        }
        Item::Enum(item) if !item.generics.params.is_empty() => Some(item.clone().into()),
        _ => None,
    }));
    let mut found: Vec<Ident> = Vec::new();
    loop {
        let is_wrapper = |item: &DeriveInput| {
            let depends = |ty: &Type| mention_any(ty, &item.generics);
            field_types(item)
                .into_iter()
                .any(|ty| wraps(ty, &depends) || found.iter().any(|name| mention(ty, name)))
        };
        let (more, others): (Vec<_>, Vec<_>) = rest.into_iter().partition(is_wrapper);
        if more.is_empty() {
            return found;
        }
        found.extend(more.into_iter().map(|item| item.ident));
        rest = others;
    }
}
