//! Java classes whose work a native element does.

use rant_engine::{Context, Definition, Usage, qualified_name};

use crate::catalog::Catalog;
use crate::jvm::roles;
use crate::loader::{ANT_PACKAGE, Loader};

/// The native ant-contrib tasks, by their classes inside `net.sf.antcontrib`.
const CONTRIB: &[(&str, &str)] = &[
    ("logic.AntCallBack", "antcallback"),
    ("logic.For", "for"),
    ("logic.ForEach", "foreach"),
    ("logic.ForTask", "for"),
    ("logic.IfTask", "if"),
    ("logic.OutOfDate", "outofdate"),
    ("logic.RunTargetTask", "runtarget"),
    ("logic.Switch", "switch"),
    ("logic.Throw", "throw"),
    ("logic.TryCatchTask", "trycatch"),
    ("math.MathTask", "math"),
    ("property.PropertyCopy", "propertycopy"),
    ("property.RegexTask", "propertyregex"),
    ("property.Variable", "var"),
];

/// The antlibs that are native as a whole, by their descriptors.
const ANTLIBS: [(&str, &str); 2] = [
    ("org/apache/ant/antunit/antlib.xml", "antlib:org.apache.ant.antunit:"),
    ("org/apache/ant/props/antlib.xml", "antlib:org.apache.ant.props:"),
];

/// The native element that takes the place of `class`.
pub(super) fn for_class(class: &str, build: &Context) -> Option<Definition> {
    let registry = build.registry();
    if let Some(class) = class.strip_prefix("net.sf.antcontrib.") {
        let (_, name) = CONTRIB.iter().find(|(known, _)| *known == class)?;
        return registry.named(&format!("antlib:net.sf.antcontrib:{name}")).next().cloned();
    }
    let simple_name = class.strip_prefix(ANT_PACKAGE)?.rsplit('.').next()?;
    let catalog = build.service::<Catalog>();
    let entries = catalog.entries(build);
    let like_class = simple_name.strip_suffix("Task").unwrap_or(simple_name);
    let same = entries.iter().filter(|entry| match entry.class.as_str() {
        "" => entry.name.eq_ignore_ascii_case(like_class),
        known => known == class,
    });
    // `and`, `name` and others each mean several elements, which only their roles tell apart.
    let ancestry = Loader::default().ancestry(class, build);
    let fits = |native: &&Definition, usage| match usage {
        Usage::Component => roles::of(&ancestry.names).any(|role| native.plays_role(role, build)),
        _ => native.usage() == usage,
    };
    let mut natives =
        same.filter_map(|entry| registry.named(&entry.name).find(|it| fits(it, entry.usage)));
    natives.next().cloned()
}

/// Defines in `uri` all that the descriptor `resource` would, if that antlib is native.
pub(super) fn define_antlib(resource: &str, uri: &str, build: &Context) -> bool {
    let Some((_, prefix)) = ANTLIBS.iter().find(|(known, _)| *known == resource) else {
        return false;
    };
    for (name, definition) in build.registry().iter() {
        if let Some(name) = name.strip_prefix(prefix) {
            build.definitions().define(&qualified_name(uri, name), definition.clone());
        }
    }
    true
}
