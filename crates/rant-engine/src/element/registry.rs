//! The native elements, by name and by role.

use std::any::TypeId;
use std::marker::PhantomData;

use foldhash::HashMap;

use crate::{
    AnyRole, Binder, Declaration, Definition, Definitions, Element, JavaNeed, MayNeedJava, Node,
    PlayedBy, Result, RoleId, Task, Unconfigured, Usage,
};

type Bind = fn(&Binder<'_>) -> Result<AnyRole>;
type FindJavaNeed = fn(Unconfigured<'_>) -> Option<JavaNeed>;

/// The elements that a build knows from the start.
///
/// A name is `uri:name` in a namespace. Several components may share one: the role tells them apart.
#[derive(Default)]
pub struct Registry {
    names: HashMap<&'static str, Vec<Definition>>,
    roles: HashMap<TypeId, Vec<(RoleId, Bind)>>,
    java_needs: HashMap<TypeId, FindJavaNeed>,
    marks: Vec<(TypeId, Mark)>,
}

/// A fact about an element that its declaration does not show, for those who check buildfiles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    /// It cannot run without a JDK.
    NeedsJdk,
    /// Its body is XML of its own kind, not tasks.
    ReadsOwnXml,
    /// It asks whether an id is defined, so that one which is not is no fault.
    TestsReference,
}

/// An element that was just registered, and can be given roles.
pub struct Registration<'a, T>(&'a mut Registry, PhantomData<T>);

impl<T: Element> Registration<'_, T> {
    /// Lets the element stand wherever an `R` may.
    pub fn plays<R: PlayedBy<T> + ?Sized>(self) -> Self {
        let bind: Bind = |binder| Ok(AnyRole::new(R::cast(T::bind(binder)?)));
        self.0.add_role(TypeId::of::<T>(), RoleId::of::<R>(), bind);
        self
    }

    /// Records a fact about the element.
    pub fn marked(self, mark: Mark) -> Self {
        self.0.marks.push((TypeId::of::<T>(), mark));
        self
    }

    /// Has the element asked, at each use, whether that needs Java.
    pub fn may_need_java(self) -> Self
    where
        T: MayNeedJava,
    {
        self.0.java_needs.insert(TypeId::of::<T>(), T::java_need);
        self
    }
}

impl Registry {
    /// Registers a task.
    pub fn task<T: Element + Task>(&mut self, name: &'static str) -> Registration<'_, T> {
        self.add(name, Usage::Task).plays::<dyn Task>()
    }

    /// Registers an element that may stand where a task does, to be given an `id`.
    pub fn data_type<T: Element>(&mut self, name: &'static str) -> Registration<'_, T> {
        self.add(name, Usage::DataType)
    }

    /// Registers an element that stands only inside others.
    pub fn component<T: Element>(&mut self, name: &'static str) -> Registration<'_, T> {
        self.add(name, Usage::Component)
    }

    /// Gives roles to an element that has no name of its own, or was registered elsewhere.
    pub fn element<T: Element>(&mut self) -> Registration<'_, T> {
        Registration(self, PhantomData)
    }

    fn add<T: Element>(&mut self, name: &'static str, usage: Usage) -> Registration<'_, T> {
        self.add_name(name, Definition::native::<T>(usage));
        self.element()
    }

    // These two run hundreds of times at every start, so there is one copy of each for all types,
    // and a list begins with room for the one item that most have.
    #[inline(never)]
    fn add_name(&mut self, name: &'static str, definition: Definition) {
        self.names.entry(name).or_insert_with(|| Vec::with_capacity(1)).push(definition);
    }

    #[inline(never)]
    fn add_role(&mut self, element: TypeId, role: RoleId, bind: Bind) {
        self.roles.entry(element).or_insert_with(|| Vec::with_capacity(1)).push((role, bind));
    }

    /// Every name with each of its definitions, in no order.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, &Definition)> {
        self.names.iter().flat_map(|(&name, all)| all.iter().map(move |it| (name, it)))
    }

    /// The definitions of a name, the latest first.
    pub fn named(&self, name: &str) -> impl Iterator<Item = &Definition> + use<'_> {
        self.names.get(name).into_iter().flatten().rev()
    }

    /// Whether a native element has a mark.
    pub fn has_mark(&self, element: TypeId, mark: Mark) -> bool {
        self.marks.contains(&(element, mark))
    }

    /// The roles that a native element plays.
    pub fn roles_of(&self, element: TypeId) -> impl Iterator<Item = RoleId> {
        self.roles.get(&element).into_iter().flatten().map(|&(role, _)| role)
    }

    pub(super) fn binding(&self, element: TypeId, role: RoleId) -> Option<Bind> {
        self.roles.get(&element)?.iter().find(|(known, _)| *known == role).map(|&(_, bind)| bind)
    }
}

impl Definitions<'_> {
    /// Why the element that `native` declares needs Java to do what `node` asks, if it says so.
    pub fn java_need(self, node: &Node, native: &Declaration) -> Option<JavaNeed> {
        self.build.registry().java_needs.get(&native.type_id)?(Unconfigured {
            node,
            build: self.build,
        })
    }
}
