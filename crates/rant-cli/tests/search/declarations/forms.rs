//! The odd ways to write an element.

use rant_engine::AttributeDeclaration;

use super::places::Place;
use super::samples::Attributes;

/// An element with many attributes has thousands of pairs, and gets a seeded choice of them.
const MOST_PAIRS: usize = 240;

#[derive(Clone, Copy, Debug)]
pub(super) enum Kind {
    /// The sample as it is.
    Plain,
    Empty,
    /// An attribute twice, the second time in upper case.
    Repeated,
    /// A `refid` alone, before and after each attribute, and with the sample's content.
    Refid,
    /// Two more attributes, in either order.
    Pairs,
}

impl Kind {
    pub(super) const ALL: [Self; 5] =
        [Self::Plain, Self::Empty, Self::Repeated, Self::Refid, Self::Pairs];
}

pub(super) struct Form {
    /// The element, and where it stands.
    pub(super) label: String,
    /// The tasks that use it.
    pub(super) xml: String,
    pub(super) is_top_level: bool,
}

pub(super) fn of(place: &Place, kind: Kind) -> Vec<Form> {
    let sample = &place.sample;
    let is_free =
        |it: &&AttributeDeclaration| !sample.fixed.iter().any(|(name, _)| it.names.contains(name));
    let free = place.declaration.attributes.iter().filter(is_free);
    let free: Attributes = free.map(|it| (it.names[0], sample.value(it))).collect();
    // The sample, with `added` in place of the attribute called `name`.
    let changed = |name: &str, added: &[(&str, &str)]| {
        let mut attributes: Vec<(&str, &str)> = place.sample_attributes();
        attributes.retain(|it| it.0 != name);
        attributes.extend(added);
        form(place, "", &place.element(&attributes, sample.content))
    };
    match kind {
        Kind::Plain => vec![changed("", &[])],
        Kind::Empty => free.iter().map(|&(name, _)| changed(name, &[(name, "")])).collect(),
        Kind::Repeated => {
            let twice = |&(name, value): &(&str, &str)| {
                changed(name, &[(name, value), (&name.to_uppercase(), value)])
            };
            free.iter().map(twice).collect()
        }
        Kind::Refid if place.within == "task" => Vec::new(),
        Kind::Refid => with_refid(place, &free),
        Kind::Pairs if sample.is_slow => Vec::new(),
        Kind::Pairs => {
            let is_new = |it: &(&str, &str)| !sample.attributes.iter().any(|own| own.0 == it.0);
            let new: Attributes = free.into_iter().filter(is_new).collect();
            let pairs = new.iter().flat_map(|&first| new.iter().map(move |&last| [first, last]));
            let pairs = pairs.filter(|[first, last]| first != last);
            let chosen = fastrand::Rng::with_seed(1).choose_multiple(pairs, MOST_PAIRS);
            chosen.into_iter().map(|pair| changed("", &pair)).collect()
        }
    }
}

fn with_refid(place: &Place, attributes: &Attributes) -> Vec<Form> {
    const REFID: (&str, &str) = ("refid", "it");
    let target = [&[("id", "it")][..], &place.sample_attributes()].concat();
    let target = place.with(&place.element(&target, place.sample.content));
    let target = format!(r#"<sequential><local name="result"/>{target}</sequential>"#);
    let mut elements = vec![place.element(&[REFID], "")];
    if !place.sample.content.is_empty() {
        elements.push(place.element(&[REFID], place.sample.content));
    }
    for &attribute in attributes.iter().filter(|it| it.0 != "refid") {
        elements.push(place.element(&[REFID, attribute], ""));
        elements.push(place.element(&[attribute, REFID], ""));
    }
    elements.iter().map(|element| form(place, &target, element)).collect()
}

fn form(place: &Place, before: &str, element: &str) -> Form {
    Form {
        label: format!("{} {element}", place.within),
        xml: format!("{before}{}", place.with(element)),
        is_top_level: place.sample.is_top_level,
    }
}
