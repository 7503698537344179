//! serde's externally tagged enum: `"Off"`, or `{"Level": 3}`.

use crate::parser::Merged;
use crate::parser::Sent;
use crate::parser::merge;
use smallvec::SmallVec;

use super::null::Null;
use super::variant_names::{VariantNames, not_allowed};
use crate::cursor::Input;
use crate::document::ParserId;
use crate::form::object::{Member, Object};
use crate::form::tagged;
use crate::name::{FieldSet, Names, Step};
use crate::parser::keys::{self, SharedObject};
use crate::parser::{Child, Data, Inspect, Parser, Refused, Run, Sends, Shape, Shapes, Walk, Written};
use crate::shape::Kind;
use crate::value::choices::{add_labels, declared_labels, maker_of};

/// Reads one of `variants`. `parsers` has those that hold data.
pub fn keyed<T, L>(variants: Variants<T>, parsers: L) -> Keyed<T, L> {
    Keyed { variants, parsers }
}

pub struct Keyed<T: 'static, L> {
    pub(crate) variants: Variants<T>,
    pub(crate) parsers: L,
}

/// The part that does not depend on the parsers.
pub struct Variants<T: 'static> {
    /// The variants that hold data, and then the units.
    listed: VariantNames,
    units: &'static [fn() -> T],
    id: ParserId,
}

/// How far the reading gets without the parser of a variant.
#[expect(clippy::large_enum_variant, reason = "it is matched at once, and a box would be one more allocation")]
pub(crate) enum Opened<'a, T> {
    Unit(T),
    Data(Chosen<'a>),
}

/// An object with the key of a variant that holds data.
pub(crate) struct Chosen<'a> {
    pub(crate) position: usize,
    names: &'static Names,
    places: SmallVec<[u32; 16]>,
    pub(crate) object: SharedObject<'a>,
}

impl Chosen<'_> {
    pub(crate) fn located(&self) -> Object<'_> {
        Object { input: self.object.input(), names: self.names, places: &self.places, has_flattened: false }
    }

    /// Ends a partial update of what the variant holds.
    pub(crate) fn close(&mut self, merged: Merged, run: &mut Run) -> Merged {
        let mut sent = Sent::default();
        sent.add(Step::Field(self.names, self.position), self.object.close(run).and(merged)?);
        Ok(sent)
    }

    fn read<P: Parser>(&mut self, parser: &P, run: &mut Run) -> Result<P::Output, Refused> {
        let read = Member(&self.located(), self.position).read_with(parser, run, |read| read);
        self.object.close(run).and(read)
    }
}

impl<T> Variants<T> {
    /// The set `V` names the variants, with `units` last.
    pub fn new<V: FieldSet>(units: &'static [fn() -> T], other: Option<usize>) -> Self {
        Self {
            listed: VariantNames { names: V::NAMES, first: V::NAMES.fields.len() - units.len(), other },
            units,
            id: ParserId::new(),
        }
    }

    fn unit(&self, position: usize) -> T {
        self.units[position - self.listed.first]()
    }

    /// A partial update may clear the old variant beside the new one, which `is_patch` allows.
    pub(crate) fn open<'a>(&self, input: Input<'a>, is_patch: bool, run: &mut Run) -> Result<Opened<'a, T>, Refused> {
        let Self { listed, .. } = *self;
        let input = input.unfolded();
        if !input.is_object() && !self.units.is_empty() {
            let (mark, units) = (run.mark(), &listed.names.fields[listed.first..]);
            let position = listed.pick(input, run).inspect_err(|_| add_labels(&declared_labels(units), mark, run))?;
            return Ok(Opened::Unit(self.unit(position)));
        }
        let (input, mut places) = (keys::open_object(input, run)?, SmallVec::from_elem(0, listed.names.fields.len()));
        keys::locate(listed.names, input, &mut places);
        keys::leave_kept(listed.names, input, &mut places);
        input.keep_from_later_parts(&places);
        if let Some(other) = listed.other.filter(|_| !input.is_flattened() && places.iter().all(|place| *place == 0)) {
            let only = input.members().filter(|members| members.len() == 1).and_then(|mut members| members.next());
            let fits = |value: &Input<'_>| other < listed.first || value.is_blank_collection();
            places[other] = only.filter(fits).map_or(0, Input::place);
        }
        // A page sends the controls of every variant, and those of the others are blank.
        let is_sent = |position: &usize| places[*position] != 0;
        let mut sent: SmallVec<[usize; 2]> = (0..places.len()).filter(is_sent).collect();
        if sent.len() > 1 && (is_patch || input.is_text_source()) {
            sent.retain(|position| {
                places[*position] == keys::DUPLICATE || !input.go_to(places[*position]).is_blank_throughout()
            });
        }
        if sent.len() > 1 && !places.contains(&keys::DUPLICATE) {
            let highest = keys::uppermost(sent.iter().map(|position| input.go_to(places[*position])).collect());
            sent.retain(|position| highest.iter().any(|value| value.place() == places[*position]));
        }
        let is_strict = sent.len() == 1 && !input.is_flattened();
        let mut room = None;
        SharedObject::claim((input, &mut room), (listed.names, &places), &|_| (), is_strict, run)?;
        let mut object = room.ok_or(Refused)?;
        let [position] = sent[..] else {
            let refused = run.unreadable(not_allowed(listed.names.fields).with_word("of", "variant"));
            return object.close(run).and(Err(refused));
        };
        let mut chosen = Chosen { position, names: listed.names, places, object };
        if position < listed.first {
            return Ok(Opened::Data(chosen));
        }
        chosen.read(&Null, run).map(|()| Opened::Unit(self.unit(position)))
    }

    /// The key of a unit variant says something, though its value is null.
    fn names_unit(&self, object: Input<'_>) -> bool {
        let mut is_named = false;
        keys::each_match(self.listed.names, object, |position, _| is_named |= position >= self.listed.first);
        is_named && !object.is_text_source()
    }

    pub(crate) fn is_blank(&self, input: Input<'_>, whole: &dyn Inspect) -> bool {
        match input.is_object() {
            true => !self.names_unit(input) && keys::is_blank_form(input, whole, Some(self.id)),
            false => input.is_blank_scalar() && self.listed.find(input).is_none(),
        }
    }

    pub(crate) fn describe(&self, each: Shapes<'_>) -> Shape {
        let VariantNames { names, first, .. } = self.listed;
        let units: Vec<String> = names.fields[first..].iter().map(|unit| unit.wire.to_owned()).collect();
        let keyed = |kind, variants| Shape { variants, is_keyed: true, ..Shape::new(kind) };
        let mut ways = Vec::from_iter((!units.is_empty()).then(|| keyed(Kind::Choice(units), &names.fields[first..])));
        let mut data = Vec::new();
        each(&mut data);
        // A layout cannot say that the object has no other key.
        let object =
            |field| Shape { is_opaque: true, ..keyed(Kind::Record { names, fields: vec![field] }, names.fields) };
        ways.extend(data.into_iter().map(object));
        let either = |left, right| Shape::new(Kind::Either(Box::new([left, right])));
        let whole = ways.into_iter().reduce(either).unwrap_or_else(|| Shape::new(Kind::Nothing));
        Shape { is_transformed: true, doc: names.doc, ..whole }
    }

    /// The position of the variant of `value`, if it holds data. `data` walks it with the variant at a position.
    pub(crate) fn position_of<'p>(&self, data: &dyn Fn(usize, &mut Walk<'p>) -> Written) -> Option<usize> {
        merge::only_source(self.listed.first, data)
    }

    /// `data` is given the position of a variant that holds data.
    pub(crate) fn walk<'p>(
        &self,
        value: &T,
        walk: &mut Walk<'p>,
        data: &dyn Fn(usize, &mut Walk<'p>) -> Written,
    ) -> Written {
        let VariantNames { names, first, .. } = self.listed;
        if let Some(nth) = maker_of(value, self.units) {
            return walk.write(|| Written::string(names.fields[first + nth].wire));
        }
        let key = |nth: usize| Some(names.fields[nth].wire.into());
        match walk.one_of(first, &mut |nth, walk| walk.below(|| Step::Field(names, nth), |walk| data(nth, walk))) {
            Ok((nth, data)) => walk.write(|| Data::Object(vec![(key(nth), data.needing(Sends::Something))]).into()),
            Err(unknown) => unknown,
        }
    }
}

#[diagnostic::do_not_recommend]
impl<T, L: tagged::Variants<T>> Parser for Keyed<T, L> {
    type Output = T;

    fn read(&self, input: Input<'_>, run: &mut Run) -> Result<T, Refused> {
        match self.variants.open(input, false, run)? {
            Opened::Unit(unit) => Ok(unit),
            Opened::Data(mut chosen) => chosen.read(&self.parsers.reader(chosen.position)?, run),
        }
    }

    fn merge(&self, input: Input<'_>, stored: &mut T, run: &mut Run) -> Merged {
        let own = self.variants.position_of(&|nth, walk| self.parsers.walk(nth, stored, walk));
        let sent = merge::replaced(input, self, run);
        if input.members().is_some_and(|members| members.len() == 0) {
            return Ok(Sent::default());
        }
        match self.variants.open(input, true, run)? {
            Opened::Unit(unit) => *stored = unit,
            Opened::Data(mut chosen) if own == Some(chosen.position) => {
                let variant: &dyn Parser<Output = T> = self.parsers.nth(chosen.position).ok_or(Refused)?;
                let merged = merge::child(Member(&chosen.located(), chosen.position), run, |input, run| {
                    merge::value(&variant, input, stored, run)
                });
                return chosen.close(merged, run);
            }
            Opened::Data(mut chosen) => *stored = chosen.read(&self.parsers.reader(chosen.position)?, run)?,
        }
        Ok(sent)
    }

    fn is_blank(&self, input: Input<'_>) -> bool {
        self.variants.is_blank(input, self)
    }

    fn shape(&self) -> Shape {
        self.variants.describe(&|shapes| self.parsers.describe(shapes))
    }

    fn walk(&self, value: &T, walk: &mut Walk<'_>) -> Written {
        self.variants.walk(value, walk, &|nth, walk| self.parsers.walk(nth, value, walk))
    }
}
