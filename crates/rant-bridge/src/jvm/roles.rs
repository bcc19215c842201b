//! What a Java object can be inside a native task. It mirrors `Roles.java`.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::iter;
use std::sync::Arc;

use rant_engine::properties::DelegateSource;
use rant_engine::{AnyRole, Context, Error, Printable, Result, RoleId};
use rant_types::collections::ResourceCollection;
use rant_types::comparators::Comparator;
use rant_types::conditions::Condition;
use rant_types::filters::{Filter, StringFilter, Token, TokenRewrite, Tokenizer, Tokens};
use rant_types::mappers::Mapper;
use rant_types::resource::{Resource, SingleResource};
use rant_types::selectors::{FileSelector, ResourceSelector};
use rant_types::text::Text;

use super::{JavaObject, resources};

struct JavaRole {
    role: fn() -> RoleId,
    /// A class plays the role if it is one of these.
    types: &'static [&'static str],
    wrap: fn(Arc<JavaObject>) -> AnyRole,
}

macro_rules! java_roles {
    ($($role:ident $(as $wrapper:ident)?: $($type:literal),+;)*) => {
        &[$(JavaRole {
            role: RoleId::of::<dyn $role>,
            types: &[$(concat!("org.apache.tools.ant.", $type)),+],
            wrap: |object| {
                $(let object = Arc::new($wrapper(object));)?
                AnyRole::new::<dyn $role>(object)
            },
        }),*]
    };
}

const JAVA_ROLES: &[JavaRole] = java_roles! {
    Comparator: "types.resources.comparators.ResourceComparator";
    Condition: "taskdefs.condition.Condition";
    DelegateSource: "PropertyHelper$Delegate";
    FileSelector: "types.selectors.FileSelector";
    Filter: "filters.ChainableReader", "types.AntFilterReader";
    Mapper: "util.FileNameMapper", "types.Mapper";
    ResourceCollection: "types.ResourceCollection";
    ResourceSelector: "types.resources.selectors.ResourceSelector";
    SingleResource as One: "types.Resource";
    StringFilter: "filters.TokenFilter$Filter";
    Tokenizer: "util.Tokenizer";
};

/// The roles of a class that has this ancestry.
pub(crate) fn of(ancestry: &BTreeSet<String>) -> impl Iterator<Item = RoleId> {
    let fits = |it: &&JavaRole| it.types.iter().any(|&name| ancestry.contains(name));
    JAVA_ROLES.iter().filter(fits).map(|it| (it.role)())
}

/// Whether every object plays the role.
pub(super) fn is_universal(role: RoleId) -> bool {
    role == RoleId::of::<dyn Printable>()
}

pub(super) fn in_role(object: &Arc<JavaObject>, role: RoleId) -> Option<AnyRole> {
    if is_universal(role) {
        return Some(AnyRole::new::<dyn Printable>(object.clone()));
    }
    JAVA_ROLES.iter().find(|it| (it.role)() == role).map(|it| (it.wrap)(Arc::clone(object)))
}

impl Printable for JavaObject {
    fn to_text(&self, build: &Context) -> Result<String> {
        Ok(self.call("text", [], build)?.text().to_owned())
    }
}

impl Condition for JavaObject {
    fn holds(&self, build: &Context) -> Result<bool> {
        Ok(self.call("holds", [], build)?.flag())
    }
}

impl Mapper for JavaObject {
    fn map(&self, name: &str, build: &Context) -> Result<Vec<String>> {
        Ok(self.call("map", [name.into()], build)?.texts().collect())
    }
}

impl FileSelector for JavaObject {
    fn selects(&self, file: &Resource, build: &Context) -> Result<bool> {
        Ok(self.call("selects-file", [resources::write(file, build)], build)?.flag())
    }
}

impl ResourceSelector for JavaObject {
    fn selects(&self, resource: &Resource, build: &Context) -> Result<bool> {
        Ok(self.call("selects", [resources::write(resource, build)], build)?.flag())
    }
}

impl Comparator for JavaObject {
    fn compare(&self, a: &Resource, b: &Resource, build: &Context) -> Result<Ordering> {
        let pair = [a, b].map(|it| resources::write(it, build));
        Ok(self.call("compare", pair, build)?.number().cmp(&0))
    }
}

impl ResourceCollection for JavaObject {
    fn resources(&self, build: &Context) -> Result<Vec<Resource>> {
        Ok(self.call("resources", [], build)?.list().iter().map(resources::read).collect())
    }
}

/// Every single resource is a collection already, so one type cannot be both.
struct One(Arc<JavaObject>);

impl SingleResource for One {
    fn resource(&self, build: &Context) -> Result<Resource> {
        self.0.resources(build)?.pop().ok_or_else(|| Error::new("The Java resource lists nothing"))
    }
}

/// The text crosses whole, since a Java reader cannot be fed from outside.
impl Filter for JavaObject {
    fn apply(self: Arc<Self>, text: Text, build: &Context) -> Result<Text> {
        let build = build.clone();
        Ok(Text::new(iter::once_with(move || {
            let whole: String = text.collect::<std::io::Result<_>>()?;
            Ok(self.call("filter", [whole.into()], &build)?.text().to_owned())
        })))
    }
}

impl StringFilter for JavaObject {
    fn start(self: Arc<Self>, build: &Context) -> Result<TokenRewrite> {
        let build = build.clone();
        Ok(Box::new(move |token| {
            let filtered = self.call("filter-token", [token.into()], &build)?;
            Ok(filtered.given().map(|it| it.text().to_owned()))
        }))
    }
}

impl Tokenizer for JavaObject {
    fn split(self: Arc<Self>, text: Text, build: &Context) -> Result<Tokens> {
        let whole: String = text.collect::<std::io::Result<_>>().map_err(Error::new)?;
        let tokens = self.call("split", [whole.into()], build)?;
        let token = |it: &super::Wire| {
            Ok(Token { text: it.at(0).text().to_owned(), delimiter: it.at(1).text().to_owned() })
        };
        Ok(Box::new(tokens.list().iter().map(token).collect::<Vec<_>>().into_iter()))
    }
}
