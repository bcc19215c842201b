//! Reads a configured element into Rust values, following references.

use std::any::Any;
use std::ops::Deref;
use std::sync::Arc;
use std::{iter, ptr};

use super::configured::{Setting, Slot};
use super::definition::Implementation;
use super::followed::{FollowedReferences, MAX_REFERENCE_DEPTH, MAX_REFERENCES};
use crate::problem::Problem;
use crate::properties::Value;
use crate::{
    AnyRole, AttributeValue, BesideRefid, Body, Configured, Context, Declaration, Definition,
    Element, Error, FromAttribute, Nested, Node, Reference, Result, Role, RoleId, with_stack,
};

/// One element that is being bound.
pub struct Binder<'a> {
    element: &'a Configured,
    build: &'a Context,
    /// The element that contains or refers to this one.
    outer: Option<&'a Binder<'a>>,
    slot: Option<Slot>,
    /// How many references lead here.
    depth: usize,
    followed: &'a FollowedReferences,
}

/// A `T` that all uses of one element share, for what Ant computes once.
#[derive(Debug, Default)]
pub struct Memo<T>(Arc<T>);

impl<T> Clone for Memo<T> {
    fn clone(&self) -> Self {
        Self(Arc::clone(&self.0))
    }
}

impl<T> Deref for Memo<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl Binder<'_> {
    /// Binds `element` in the project that defined it, where its names and ids have their meaning.
    pub(super) fn enter<T>(
        element: &Configured,
        build: &Context,
        outer: Option<&Binder<'_>>,
        bind: impl FnOnce(&Binder<'_>) -> Result<T>,
    ) -> Result<T> {
        let home = element.home_context(build);
        let build = home.as_ref().unwrap_or(build);
        let fresh = FollowedReferences::default();
        let (depth, followed) = outer.map_or((0, &fresh), |it| (it.depth + 1, it.followed));
        with_stack(|| bind(&Binder { element, build, outer, slot: None, depth, followed }))
    }

    /// The build in which the element is written.
    pub fn build(&self) -> &Context {
        self.build
    }

    /// The element as written.
    pub fn node(&self) -> &Arc<Node> {
        &self.element.node
    }

    /// The element with its properties expanded.
    pub fn element(&self) -> &Configured {
        self.element
    }

    /// The element with this id, as a `T`.
    pub fn follow<T: Element>(&self, id: &str) -> Result<T> {
        match self.build.references().get(id) {
            Ok(target) => self.bind_target(&target, T::share, |binder| binder.bind_checked(id)),
            Err(unknown) => T::unresolved(unknown),
        }
    }

    /// The element with this id, in a role.
    pub(crate) fn follow_role<R: Role + ?Sized>(&self, id: &str) -> Result<Arc<R>> {
        match self.build.references().get(id) {
            Ok(target) => {
                self.bind_target(&target, |it| Some(Arc::clone(it)), |binder| binder.bind_role(id))
            }
            Err(unknown) => R::unresolved(unknown),
        }
    }

    /// Binds a referenced element: only once, unless attributes beside the `refid` may change it.
    fn bind_target<T: Any>(
        &self,
        target: &Reference,
        share: impl Fn(&T) -> Option<T>,
        bind: impl FnOnce(&Binder<'_>) -> Result<T>,
    ) -> Result<T> {
        let first = self.first_referrer().element;
        if first.refid.is_some() && !first.settings.is_empty() {
            return self.inside(target, bind);
        }
        self.followed.bind_once(target, share, || self.inside(target, bind))
    }

    /// Where the chain of `refid`s starts that leads here. Without one, this element itself.
    fn first_referrer(&self) -> &Binder<'_> {
        let mut first: &Binder<'_> = self;
        while let Some(outer) = first.outer.filter(|outer| outer.element.refid.is_some()) {
            first = outer;
        }
        first
    }

    /// What was given for an attribute, and the element that it was given on.
    fn setting(&self, name: &str) -> Option<(&Setting, &Binder<'_>)> {
        let counts = |it: &Declaration| it.rule_beside_refid(name) == BesideRefid::Counts;
        let first = self.first_referrer();
        let is_taken_from_first =
            !ptr::eq(first, self) && first.element.definition.declaration().is_some_and(counts);
        let owner = if is_taken_from_first { first } else { self };
        Some((owner.element.settings.iter().rfind(|it| it.name == name)?, owner))
    }

    fn inside<T>(
        &self,
        target: &Configured,
        bind: impl FnOnce(&Binder<'_>) -> Result<T>,
    ) -> Result<T> {
        self.check_can_follow(target)?;
        Self::enter(target, self.build, Some(self), bind)
    }

    fn check_can_follow(&self, target: &Configured) -> Result<()> {
        let mut outwards = iter::successors(Some(self), |it| it.outer);
        let problem = if outwards.any(|it| ptr::eq(it.element, target)) {
            Problem::CircularReference
        } else if self.depth >= MAX_REFERENCE_DEPTH {
            Problem::ReferencesTooDeep
        } else if self.followed.add_one() > MAX_REFERENCES {
            Problem::TooManyReferences
        } else {
            return Ok(());
        };
        Err(problem.about(&self.node().location))
    }

    pub(super) fn bind_checked<T: Element>(&self, id: &str) -> Result<T> {
        if let Some(refid) = self.element.refid() {
            return self.follow(refid).map_err(|error| error.pointing_at(&self.node().location));
        }
        match self.stand_in_for(T::declaration(), id)? {
            Some(native) => self.inside(&native, |binder| binder.bind_checked(id)),
            None => T::bind(self),
        }
    }

    /// The element to read in place of this one. `None` if this is a `wanted` itself.
    fn stand_in_for(&self, wanted: &Declaration, id: &str) -> Result<Option<Arc<Configured>>> {
        let definition = &self.element.definition;
        if let Implementation::Dynamic(element) = &definition.implementation
            && let Some(native) = element.stand_in(self.build)?
        {
            return Ok(Some(native));
        }
        if definition.declaration().is_some_and(|own| wanted.refers_to.contains(&own.type_id)) {
            return Ok(None);
        }
        let is_wanted = |it: &Definition| it.declaration().is_some_and(|it| ptr::eq(it, wanted));
        let names = self.build.registry().iter().filter(|(_, it)| is_wanted(it));
        Err(self.wrong_kind(id, names.map(|(name, _)| name).min().unwrap_or(wanted.type_name)))
    }

    pub(super) fn bind_role<R: Role + ?Sized>(&self, id: &str) -> Result<Arc<R>> {
        if let Some(refid) = self.element.refid() {
            return self
                .follow_role(refid)
                .map_err(|error| error.pointing_at(&self.node().location));
        }
        let bound = self.bind_any_role(RoleId::of::<R>())?;
        bound.and_then(AnyRole::into_role).ok_or_else(|| self.wrong_kind(id, R::NAME))
    }

    pub(super) fn bind_any_role(&self, role: RoleId) -> Result<Option<AnyRole>> {
        let bound = match &self.element.definition.implementation {
            Implementation::Native(declaration) => {
                self.build.registry().binding(declaration().type_id, role).map(|bind| bind(self))
            }
            Implementation::Dynamic(element) => {
                element.plays(role, self.build).then(|| Arc::clone(element).bind(role, self))
            }
        };
        bound.transpose()
    }

    fn wrong_kind(&self, id: &str, expected: &str) -> Error {
        let node = self.node();
        Error::from(Problem::WrongReference { id, expected })
            .with_help(format!("`{id}` is the <{}> at {}", node.name, node.location))
    }

    pub(super) fn as_role<R: Role + ?Sized>(&self) -> Result<Option<Arc<R>>> {
        let fits = self.slot == Some(Slot::Role(RoleId::of::<R>()));
        fits.then(|| self.bind_role(self.node().name.written())).transpose()
    }

    fn each_child<T>(&self, bind: impl Fn(&Binder<'_>) -> Result<Option<T>>) -> Result<Vec<T>> {
        let bind_one = |(slot, element): &(Slot, Arc<Configured>)| {
            let child = Binder { element, outer: Some(self), slot: Some(*slot), ..*self };
            let bound = with_stack(|| bind(&child));
            bound.map_err(|error| error.pointing_at(&element.node.location)).transpose()
        };
        self.element.children.iter().filter_map(bind_one).collect()
    }
}

/// What the derive macros call.
#[doc(hidden)]
impl Binder<'_> {
    pub fn optional<T: FromAttribute>(&self, name: &str) -> Result<Option<T>> {
        let Some((setting, binder)) = self.setting(name) else { return Ok(None) };
        let value = AttributeValue { name, value: &setting.value, binder };
        if T::EMPTY_IS_ABSENT && value.text().is_empty() {
            return Ok(None);
        }
        T::from_attribute(&value).map(Some).map_err(|error| error.pointing_at(&setting.location))
    }

    pub fn or_default<T: FromAttribute>(&self, name: &str, default: &str) -> Result<T> {
        self.optional(name)?.map(Ok).unwrap_or_else(|| {
            T::from_attribute(&AttributeValue { name, value: &Value::from(default), binder: self })
        })
    }

    pub fn required<T: FromAttribute>(&self, name: &str, missing: &str) -> Result<T> {
        self.optional(name)?.ok_or_else(|| Error::new(missing).pointing_at(&self.node().location))
    }

    pub fn children<T: Element>(&self, name: &'static str) -> Result<Vec<T>> {
        self.each_child(|child| child.as_child(name))
    }

    pub fn nested<T: Nested>(&self) -> Result<Vec<T>> {
        self.each_child(T::bind_child)
    }

    pub fn as_child<T: Element>(&self, name: &'static str) -> Result<Option<T>> {
        (self.slot == Some(Slot::Named(name))).then(|| self.bind_checked(name)).transpose()
    }

    pub fn at_most_one<T>(&self, mut all: Vec<T>, child: &str) -> Result<Option<T>> {
        if all.len() > 1 {
            let problem = Problem::RepeatedChild { element: self.node().name.written(), child };
            return Err(problem.about(&self.node().location));
        }
        Ok(all.pop())
    }

    pub fn text(&self) -> &str {
        &self.element.text
    }

    pub fn body(&self) -> Body {
        Body(self.element.body.clone())
    }

    pub fn memo<T: Any + Send + Sync + Default>(&self) -> Memo<T> {
        let shared = self.element.memo.get_or_init(|| Arc::<T>::default());
        Memo(Arc::clone(shared).downcast().unwrap_or_default())
    }
}
