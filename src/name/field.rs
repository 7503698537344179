//! Markers, and the typed paths that start from them.

use std::fmt;
use std::marker::PhantomData;

use typenum::Unsigned;

use super::nesting::{HasEntries, HasItems, Nests};
use super::path::{Path, Step};
use super::table::Names;

/// A type that owns a set of field names. [`fields!`](crate::fields!) and [`form!`](crate::form!) implement it, and
/// nothing else can.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a set of fields",
    note = "declare it with `form!` or `fields!`"
)]
pub trait FieldSet: 'static {
    /// The number of fields.
    type Len: Unsigned;

    /// One `u32` for each field, for finding them all in one pass over an object.
    #[doc(hidden)]
    type Places: AsRef<[u32]> + AsMut<[u32]> + Send + Sync;
    #[doc(hidden)]
    const NO_PLACES: Self::Places;
    #[doc(hidden)]
    const NAMES: &'static Names;

    /// The wire names, in declaration order. A flattened field has none.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// fields! { Address as camelCase { city, post_code } }
    /// assert_eq!(Address::wire_names().collect::<Vec<_>>(), ["city", "postCode"]);
    /// ```
    fn wire_names() -> impl Iterator<Item = &'static str> {
        Self::NAMES.fields.iter().filter(|field| !field.flattened).map(|field| field.wire)
    }
}

/// The zero-sized name of the field at `POSITION` in the set `S`. `V` is the field's type, or `()` if none was given.
///
/// ```
/// # use formwork::prelude::*;
/// fields! { Item { sku } }
/// fields! { Order { post_code as "postCode" labelled "Postcode", items: Vec<Item> } }
///
/// assert_eq!(size_of_val(&Order::post_code), 0);
/// assert_eq!(Order::post_code.name(), "postCode");
/// assert_eq!(Order::post_code.label(), Some("Postcode"));
/// assert_eq!(Order::items.at(2).field(Item::sku).input_name(), "items[2][sku]");
/// ```
///
/// ```compile_fail
/// # use formwork::prelude::*;
/// fields! { Order { post_code } }
/// Order::postcode.name();
/// ```
pub struct Field<S, const POSITION: usize, V = ()>(PhantomData<fn() -> (S, V)>);

/// A path from the form `S` down to a value of type `V`, such as `Order::items.at(3).field(Item::quantity)`.
///
/// Every step is checked by the compiler. See [`Field`] for an example.
pub struct FieldPath<S, V> {
    path: Path,
    types: PhantomData<fn() -> (S, V)>,
}

/// The path of a form as a whole, for an error that belongs to no one field.
///
/// ```
/// # use formwork::prelude::*;
/// # fields! { Login { username } }
/// let errors = Errors::<Login>::new(WholeForm, "Too many attempts.");
/// assert!(errors.has(WholeForm) && !errors.has(Login::username));
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct WholeForm;

/// A typed path that starts in the form `S`: a [`Field`], a [`FieldPath`] or [`WholeForm`].
#[diagnostic::on_unimplemented(
    message = "this is not a field of `{S}`",
    label = "expected a field of `{S}`, or a path that starts with one",
    note = "fields are named by their markers, as in `{S}::name`, never by strings"
)]
pub trait PathIn<S>: Clone + sealed::Sealed {
    /// The type of the value that the path leads to.
    type Value;

    /// Forgets the types.
    fn into_path(self) -> Path;

    /// The `name` attribute of the HTML control for this path, such as `items[2][sku]`.
    fn input_name(&self) -> String {
        self.clone().into_path().input_name()
    }

    /// The label of the innermost field, if it was declared with one.
    fn label(&self) -> Option<&'static str> {
        self.clone().into_path().label()
    }
}

mod sealed {
    pub trait Sealed {}
    impl<S, const POSITION: usize, V> Sealed for super::Field<S, POSITION, V> {}
    impl<S, V> Sealed for super::FieldPath<S, V> {}
    impl<S, V> Sealed for &super::FieldPath<S, V> {}
    impl Sealed for super::WholeForm {}
    // So that a string gets the message of `PathIn` and no word of this trait.
    impl Sealed for &str {}
}

impl<S: FieldSet, const POSITION: usize, V> Field<S, POSITION, V> {
    #[doc(hidden)]
    pub const MARKER: Self = Self(PhantomData);

    /// The wire name.
    pub const fn name(self) -> &'static str {
        S::NAMES.fields[POSITION].wire
    }

    /// The label, if the field was declared with one.
    pub const fn label(self) -> Option<&'static str> {
        S::NAMES.fields[POSITION].label
    }

    /// The `name` attribute of the field's HTML control.
    pub fn input_name(self) -> String {
        self.name().to_owned()
    }

    /// Steps into a nested form.
    pub fn field<T: FieldSet, const AT: usize, W, Via>(self, field: Field<T, AT, W>) -> FieldPath<S, W>
    where
        V: Nests<T, Via>,
    {
        self.path().field(field)
    }

    /// Steps into a list.
    pub fn at<Item>(self, index: usize) -> FieldPath<S, Item>
    where
        V: HasItems<Item = Item>,
    {
        self.path().at(index)
    }

    /// Steps into a map.
    pub fn key<Value>(self, key: &str) -> FieldPath<S, Value>
    where
        V: HasEntries<Value = Value>,
    {
        self.path().key(key)
    }

    fn path(self) -> FieldPath<S, V> {
        FieldPath::new(Path::default().with(Step::Field(S::NAMES, POSITION)))
    }
}

impl<S> FieldPath<S, S> {
    /// The form itself, as the start of a path into a body that is a list or a union.
    ///
    /// ```
    /// # use formwork::prelude::*;
    /// # use formwork::FieldPath;
    /// form! { #[derive(Debug)] struct Item { sku: String } }
    ///
    /// let rejection = Vec::<Item>::from_json("[{}]").unwrap_err();
    /// assert!(rejection.errors().unwrap().has(FieldPath::<Vec<Item>, _>::root().at(0).field(Item::sku)));
    /// ```
    pub fn root() -> Self {
        Self::new(Path::default())
    }
}

impl<S, V> FieldPath<S, V> {
    pub(crate) fn new(path: Path) -> Self {
        Self { path, types: PhantomData }
    }

    /// The `name` attribute of the HTML control for this path, such as `items[2][sku]`.
    pub fn input_name(&self) -> String {
        self.path.input_name()
    }

    /// The label of the innermost field, if it was declared with one.
    pub fn label(&self) -> Option<&'static str> {
        self.path.label()
    }

    /// Steps into a nested form.
    pub fn field<T: FieldSet, const AT: usize, W, Via>(&self, _field: Field<T, AT, W>) -> FieldPath<S, W>
    where
        V: Nests<T, Via>,
    {
        FieldPath::new(self.path.clone().with(Step::Field(T::NAMES, AT)))
    }

    /// Steps into a list.
    pub fn at<Item>(&self, index: usize) -> FieldPath<S, Item>
    where
        V: HasItems<Item = Item>,
    {
        FieldPath::new(self.path.clone().with(Step::Index(index)))
    }

    /// Steps into a map.
    pub fn key<Value>(&self, key: &str) -> FieldPath<S, Value>
    where
        V: HasEntries<Value = Value>,
    {
        FieldPath::new(self.path.clone().with(Step::key(key)))
    }
}

#[diagnostic::do_not_recommend]
impl<S: FieldSet, const POSITION: usize, V> PathIn<S> for Field<S, POSITION, V> {
    type Value = V;

    fn into_path(self) -> Path {
        self.path().path
    }
}

#[diagnostic::do_not_recommend]
impl<S, V> PathIn<S> for FieldPath<S, V> {
    type Value = V;

    fn into_path(self) -> Path {
        self.path
    }
}

#[diagnostic::do_not_recommend]
impl<S, V> PathIn<S> for &FieldPath<S, V> {
    type Value = V;

    fn into_path(self) -> Path {
        self.path.clone()
    }
}

#[diagnostic::do_not_recommend]
impl<S> PathIn<S> for WholeForm {
    type Value = S;

    fn into_path(self) -> Path {
        Path::default()
    }
}

impl_clone!([S, const POSITION: usize, V] Field<S, POSITION, V>);

impl<S: FieldSet, const POSITION: usize, V> fmt::Debug for Field<S, POSITION, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}::{}", S::NAMES.set, S::NAMES.fields[POSITION].ident)
    }
}

impl<S: FieldSet, const POSITION: usize, V> fmt::Display for Field<S, POSITION, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl_clone!([S, V] FieldPath<S, V>, self => Self::new(self.path.clone()));

impl<S, V> PartialEq for FieldPath<S, V> {
    fn eq(&self, other: &Self) -> bool {
        self.path == other.path
    }
}

impl<S, V> Eq for FieldPath<S, V> {}

impl<S, V> fmt::Debug for FieldPath<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.path, f)
    }
}

impl<S, V> fmt::Display for FieldPath<S, V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.path, f)
    }
}
