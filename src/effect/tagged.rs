//! Unions with async variants.

use frunk_core::hlist::{HCons, HNil};

use super::adapters::Inspected;
use super::{AsyncForm, AsyncParser, BoxAsyncParser, IntoAsync, Waiting, waiting};
use crate::cursor::Input;
use crate::form::tagged::{Tagged, Variant};
use crate::name::{Field, FieldSet};
use crate::parser::merge::{Sent, only_source, replaced};
use crate::parser::{Run, Shape, Visitor, Walk, Written, keys};

/// Like [`tagged`](crate::form::tagged()), for variants of which any may be async.
///
/// ```
/// # use formwork::prelude::*;
/// # async fn balance(code: String) -> Result<u32, Fault> { if code == "A" { Ok(5) } else { Err(Fault::invalid("Unknown.")) } }
/// fields! { Tag { kind } Voucher { code } }
/// let voucher = record_async(hlist![field(Voucher::code, text().then_async(balance))]).map(|hlist_pat![sum]| sum);
/// let credit = tagged_async(Tag::kind, hlist![variant("voucher", voucher), variant("none", pure(0))]);
///
/// # tokio::runtime::Runtime::new().unwrap().block_on(async {
/// assert_eq!(credit.parse_json_async(r#"{"kind": "voucher", "code": "A"}"#).await.unwrap(), 5);
/// assert!(credit.parse_json_async(r#"{"kind": "voucher", "code": "B"}"#).await.is_err());
/// # });
/// ```
pub fn tagged_async<'p, S: FieldSet, const POSITION: usize, V, T, Modes, L: LiftVariants<'p, T, Modes>>(
    tag: Field<S, POSITION, V>,
    variants: L,
) -> Tagged<S, Vec<BoxAsyncParser<'p, T>>, T> {
    let mut lifted = (Vec::new(), Vec::new());
    variants.lift(&mut lifted);
    Tagged::new(tag, lifted.0, lifted.1)
}

type Lifted<'p, T> = (Vec<&'static str>, Vec<BoxAsyncParser<'p, T>>);

#[diagnostic::on_unimplemented(message = "a union takes an `hlist![..]` of `variant(name, parser)`")]
pub trait LiftVariants<'p, T, Modes> {
    fn lift(self, into: &mut Lifted<'p, T>);
}

impl<'p, T, Mode, P: IntoAsync<Mode, Value = T, Async: 'p>> LiftVariants<'p, T, Mode> for Variant<P> {
    fn lift(self, into: &mut Lifted<'p, T>) {
        into.extend([(self.0, self.1.into_async().boxed())]);
    }
}

impl<'p, T> LiftVariants<'p, T, ()> for HNil {
    fn lift(self, _: &mut Lifted<'p, T>) {}
}

impl<'p, T, M, N, H: LiftVariants<'p, T, M>, Rest: LiftVariants<'p, T, N>> LiftVariants<'p, T, (M, N)>
    for HCons<H, Rest>
{
    fn lift(self, into: &mut Lifted<'p, T>) {
        self.head.lift(into);
        self.tail.lift(into);
    }
}

pub(super) fn each<T: Send>(variants: &[BoxAsyncParser<'_, T>], visitor: &mut (impl Visitor + ?Sized)) {
    variants.iter().enumerate().for_each(|(nth, variant)| visitor.visit(nth, &Inspected(variant)));
}

#[diagnostic::do_not_recommend]
impl<S, T: Send> AsyncParser for Tagged<S, Vec<BoxAsyncParser<'_, T>>, T> {
    type Output = T;

    fn read_async<'a>(&'a self, input: Input<'a>, run: &'a mut Run) -> Waiting<'a, T> {
        waiting(async move {
            let mut room = None;
            let (nth, object) = self.tag.open((input, &mut room), (&|visit| each(&self.variants, visit), None), run)?;
            let read = self.variants[nth].read_async(object.input().flattened(), run).await;
            object.close(run).and(read)
        })
    }

    fn merge_async<'a>(
        &'a self,
        input: Input<'a>,
        stored: &'a mut Self::Output,
        run: &'a mut Run,
    ) -> Waiting<'a, Sent> {
        waiting(async move {
            let own = only_source(self.variants.len(), &|nth, walk| self.variants[nth].walk(stored, walk));
            let (sent, mut room) = (replaced(input, &Inspected(self), run), None);
            let (nth, object) = self.tag.open((input, &mut room), (&|visit| each(&self.variants, visit), own), run)?;
            let (variant, part) = (&self.variants[nth], object.input().flattened());
            let merged = match own {
                Some(own) if own != nth => super::merge::replace(variant, part, stored, run).await.map(|_| sent),
                None => variant.merge_async(part, stored, run).await.map(|_| sent),
                _ => super::merge::value(variant, part, stored, run).await.map(|below| self.tag.with_own(input, below)),
            };
            object.close(run).and(merged)
        })
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        keys::is_blank_form(input, &Inspected(self), Some(self.tag.id))
    }

    fn shape(&self) -> Shape {
        self.tag.describe(&|visit| each(&self.variants, visit))
    }

    fn walk<'p>(&'p self, value: &T, walk: &mut Walk<'p>) -> Written {
        self.tag.walk(walk, &mut |nth, walk| self.variants[nth].walk(value, walk))
    }
}

#[diagnostic::do_not_recommend]
impl<S, T: Send> AsyncForm for Tagged<S, Vec<BoxAsyncParser<'_, T>>, T> {
    type Fields = S;
}
