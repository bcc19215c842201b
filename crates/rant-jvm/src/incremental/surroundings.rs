//! The classes and sources that a task can find besides its own.
//!
//! Only the packages in which its sources have looked are followed, so a large class path costs little.

use std::collections::{BTreeMap, BTreeSet, HashSet, VecDeque};
use std::path::Path;
use std::time::SystemTime;

use rant_engine::{Context, Result, bail, paths};
use serde::{Deserialize, Serialize};

use super::places::{Place, Query, Seen, class_in};
use super::report::package_and_name;
use crate::inputs::{Purpose, Setup};

#[derive(Default, Serialize, Deserialize)]
pub(super) struct Surroundings {
    packages: BTreeSet<String>,
    /// The first is the task's destination.
    places: Vec<Place>,
}

impl Surroundings {
    /// Looks again, and gives the classes that are new, gone or different. An error says why
    /// dependencies cannot be followed here.
    pub(super) fn refresh(
        &mut self,
        setup: &Setup,
        is_own: &dyn Fn(&Path) -> bool,
        build: &Context,
    ) -> Result<BTreeSet<String>> {
        let query = Query { packages: &self.packages, is_own, read_since: None, build };
        let mut known = std::mem::take(&mut self.places).into_iter();
        let (mut pending, mut visited) = (VecDeque::from(setup.places.clone()), HashSet::new());
        let mut changed = BTreeSet::new();
        while let Some((path, purpose)) = pending.pop_front() {
            if !visited.insert((path.canonicalize().unwrap_or_else(|_| path.clone()), purpose)) {
                continue;
            }
            let mut place = match known.next() {
                Some(place) if place.path() == path && place.purpose == purpose => place,
                _ if self.packages.is_empty() => Place::new(&path, purpose),
                _ => bail!("the manifests on its class path have changed"),
            };
            if let Some(before) = place.refresh(&query)? {
                let digest = |files: &BTreeMap<String, Seen>, name: &String| {
                    files.get(name).and_then(|it| it.digest)
                };
                let names = before.keys().chain(place.files.keys());
                let names =
                    names.filter(|&name| digest(&before, name) != digest(&place.files, name));
                let others = names.filter(|name| !is_own(&path.join(&*paths::from_text(name))));
                changed.extend(others.map(|name| class_in(name).to_owned()));
            }
            let offers = place.offers();
            setup.refuse_extensions(&path, purpose, &offers)?;
            pending
                .extend(offers.added.iter().map(|it| (paths::from_text(it).into_owned(), purpose)));
            self.places.push(place);
        }
        if known.next().is_some() {
            bail!("the manifests on its class path have changed");
        }
        Ok(changed)
    }

    /// Follows these packages too, in which a compiler has looked since `started`.
    pub(super) fn widen<'a>(
        &mut self,
        packages: impl Iterator<Item = &'a str>,
        is_own: &dyn Fn(&Path) -> bool,
        started: SystemTime,
        build: &Context,
    ) -> Result<()> {
        let is_new = |it: &&str| !it.starts_with("java/") && !self.packages.contains(*it);
        let mut new: BTreeSet<_> = packages.filter(is_new).map(str::to_owned).collect();
        let query = Query { packages: &new, is_own, read_since: Some(started), build };
        for place in &mut self.places {
            let mut files = place.list(&query)?;
            place.files.append(&mut files);
        }
        self.packages.append(&mut new);
        Ok(())
    }

    /// Whether any place has a class in `package`.
    pub(super) fn has_package(&self, package: &str) -> bool {
        let mut names = self.places.iter().flat_map(|place| place.files.keys());
        names.any(|name| package_and_name(class_in(name)).0 == package)
    }

    /// The classes that others have put into the destination, and that are nowhere else.
    pub(super) fn only_in_destination(&self) -> impl Iterator<Item = &str> {
        let others = || self.places.iter().skip(1).filter(|it| it.purpose != Purpose::Sources);
        let names = self.places.first().into_iter().flat_map(|place| place.files.keys());
        let only = names.filter(move |name| !others().any(|it| it.files.contains_key(*name)));
        only.filter_map(|name| name.strip_suffix(".class"))
    }
}
