//! What `rant-engine` 0.1.0 offers.

#[rustfmt::skip]
fn uses() {
    { use rant_engine::{ANT_VERSION, ANT_VERSION_LINE, At, AttributeDeclaration, AttributeValue, Binder, Body, Cancellation, ChildDeclaration, Choice, Configured, Context, Declaration, Definition, DynamicElement, Element, Engine, Error, ErrorKind, Event, Fallback, FromAttribute, Gate, Import, ImportMode, Inherit, Level, Listener, Location, MAX_CALL_DEPTH, Macro, MacroAttribute, MacroElement, MacroText, Memo, Nested, Node, OnMissing, Played, PlayedBy, Presence, Printable, Project, Reference, Referenced, Registration, Registry, Result, Role, RoleId, Shown, Supervisor, Target, Targets, Task, Usage, ValueKind, bail, component_name, did_you_mean, is_true, java_order, own_attributes, paths, properties, qualified_name, role, with_stack}; }
    { use rant_engine::java_order::{as_hash_map, as_hash_set_of_files, as_hashtable}; }
    { use rant_engine::paths::{bytes_to_text, from_text, normalize, relative, resolve, to_text}; }
    { use rant_engine::properties::{Assignment, Delegate, DelegateSource, Evaluator, Expander, Lookup, MAX_VALUE_SIZE, Origin, Setter, Token, Value}; }
    { use rant_engine::properties::Assignment::{Force, IfUnset, Replace}; }
    { use rant_engine::properties::Delegate::{Evaluator, Expander, Setter}; }
    { use rant_engine::properties::Lookup::{Found, Unknown, Unset}; }
    { use rant_engine::properties::Token::{Literal, Name}; }
    { use rant_engine::properties::Origin::{Outside, Task}; }
    { use rant_engine::properties::Value::{Object, Text}; }
    { use rant_engine::Inherit::{All, Nothing, UserProperties}; }
    { use rant_engine::ErrorKind::{Assertion, Failure, Malformed, Unavailable}; }
    { use rant_engine::Event::{BuildFinished, BuildStarted, ChildFinished, ChildStarted, Message, Progress, ProgressEnded, PropertyIgnored, PropertySet, Remark, TargetFinished, TargetSkipped, TargetStarted, TaskFinished, TaskStarted}; }
    { use rant_engine::Level::{Debug, Error, Info, Verbose, Warning}; }
    { use rant_engine::ImportMode::{Import, Include}; }
    { use rant_engine::OnMissing::{Fail, Ignore, Warn}; }
    { use rant_engine::ValueKind::{Boolean, Choice, File, Number, Object, Other, Reference, Text}; }
    { use rant_engine::Presence::{Default, Optional, Required}; }
    { use rant_engine::Usage::{Component, DataType, Task}; }
    { fn f<T>(a: &mut [T], b: impl Fn(&T) -> &str) { rant_engine::java_order::as_hash_map::<T>(a, b); } }
    { fn f<T>(a: &mut [T], b: impl Fn(&T) -> &std::path::Path) { rant_engine::java_order::as_hash_set_of_files::<T>(a, b); } }
    { fn f<T>(a: &mut [T], b: impl Fn(&T) -> &str) { rant_engine::java_order::as_hashtable::<T>(a, b); } }
    { fn f(a: &(impl AsRef<std::ffi::OsStr> + ?Sized)) { let _: std::borrow::Cow<'_, str> = rant_engine::paths::to_text(a); } }
    { fn f(a: &[u8]) { let _: String = rant_engine::paths::bytes_to_text(a); } }
    { fn f(a: &str) { let _: std::borrow::Cow<'_, std::path::Path> = rant_engine::paths::from_text(a); } }
    { fn f(a: &std::path::Path, b: &str) { let _: std::path::PathBuf = rant_engine::paths::resolve(a, b); } }
    { fn f(a: &std::path::Path) { let _: std::path::PathBuf = rant_engine::paths::normalize(a); } }
    { fn f(a: &std::path::Path, b: &std::path::Path) { let _: String = rant_engine::paths::relative(a, b); } }
    { fn f<S: rant_engine::properties::DelegateSource>(a: std::sync::Arc<S>, b: &rant_engine::Context) { let _: rant_engine::Result<Vec<rant_engine::properties::Delegate>> = <S as rant_engine::properties::DelegateSource>::delegates(a, b); } }
    impl rant_engine::properties::DelegateSource for super::Outside { fn delegates(self: std::sync::Arc<Self>, _: &rant_engine::Context) -> rant_engine::Result<Vec<rant_engine::properties::Delegate>> { panic!() } }
    { fn f<S: rant_engine::properties::Evaluator>(a: &S, b: &str, c: &rant_engine::Context) { let _: rant_engine::Result<rant_engine::properties::Lookup> = <S as rant_engine::properties::Evaluator>::evaluate(a, b, c); } }
    { fn f<S: rant_engine::properties::Evaluator>(a: &S, b: &rant_engine::Context) { let _: Vec<std::sync::Arc<str>> = <S as rant_engine::properties::Evaluator>::names(a, b); } }
    impl rant_engine::properties::Evaluator for super::Outside { fn evaluate(&self, _: &str, _: &rant_engine::Context) -> rant_engine::Result<rant_engine::properties::Lookup> { panic!() } }
    { fn f<S: rant_engine::properties::Expander>(a: &S, b: &str) { let _: Option<usize> = <S as rant_engine::properties::Expander>::find(a, b); } }
    { fn f<'a, S: rant_engine::properties::Expander>(a: &S, b: &'a str, c: &rant_engine::Context) { let _: rant_engine::Result<Option<rant_engine::properties::Token<'a>>> = <S as rant_engine::properties::Expander>::parse(a, b, c); } }
    impl rant_engine::properties::Expander for super::Outside { fn parse<'a>(&self, _: &'a str, _: &rant_engine::Context) -> rant_engine::Result<Option<rant_engine::properties::Token<'a>>> { panic!() } }
    { fn f<S: rant_engine::properties::Setter>(a: &S, b: &str, c: &rant_engine::properties::Value, d: rant_engine::properties::Assignment, e: &rant_engine::Context) { let _: rant_engine::Result<bool> = <S as rant_engine::properties::Setter>::set(a, b, c, d, e); } }
    impl rant_engine::properties::Setter for super::Outside { fn set(&self, _: &str, _: &rant_engine::properties::Value, _: rant_engine::properties::Assignment, _: &rant_engine::Context) -> rant_engine::Result<bool> { panic!() } }
    { fn f(a: &rant_engine::properties::Value, b: &rant_engine::Context) { let _: rant_engine::Result<std::sync::Arc<str>> = <rant_engine::properties::Value>::to_text(a, b); } }
    let _ = <rant_engine::Cancellation>::POLL_INTERVAL;
    { fn f(a: &rant_engine::Cancellation) { <rant_engine::Cancellation>::request(a); } }
    { fn f(a: &rant_engine::Context) { let _: (rant_engine::Context, std::sync::Arc<rant_engine::Cancellation>) = <rant_engine::Context>::cancellable(a); } }
    { fn f(a: &rant_engine::Context) { let _: bool = <rant_engine::Context>::is_cancellable(a); } }
    { fn f(a: &rant_engine::Context) { let _: rant_engine::Result<()> = <rant_engine::Context>::unless_cancelled(a); } }
    { fn f(a: &rant_engine::Context, b: std::time::Duration) { let _: rant_engine::Result<()> = <rant_engine::Context>::sleep(a, b); } }
    { fn f(a: &rant_engine::Context, b: rant_engine::Inherit) { let _: rant_engine::Result<rant_engine::Context> = <rant_engine::Context>::child(a, b); } }
    { fn f(a: &rant_engine::Context, b: &[String]) { let _: rant_engine::Result<()> = <rant_engine::Context>::run_as_child(a, b); } }
    { fn f(a: &rant_engine::Context, b: &std::path::Path, c: &[String]) { let _: rant_engine::Result<()> = <rant_engine::Context>::run(a, b, c); } }
    { fn f(a: &rant_engine::Context, b: impl FnOnce() -> rant_engine::Result<()>) { let _: rant_engine::Result<()> = <rant_engine::Context>::as_build(a, b); } }
    { fn f(a: &rant_engine::Context) { <rant_engine::Context>::end_services(a); } }
    { fn f(a: &rant_engine::Context) { let _: &std::sync::Arc<rant_engine::Project> = <rant_engine::Context>::project(a); } }
    { fn f(a: &rant_engine::Context, b: std::sync::Arc<rant_engine::Project>) { let _: rant_engine::Context = <rant_engine::Context>::in_project(a, b); } }
    { fn f(a: &rant_engine::Context) { let _: Option<&rant_engine::Target> = <rant_engine::Context>::target(a); } }
    { fn f(a: &rant_engine::Context) { let _: Option<&std::sync::Arc<rant_xml::Node>> = <rant_engine::Context>::task(a); } }
    { fn f(a: &rant_engine::Context) { let _: Option<&str> = <rant_engine::Context>::task_name(a); } }
    { fn f(a: &rant_engine::Context) { let _: Option<&rant_xml::Location> = <rant_engine::Context>::location(a); } }
    { fn f(a: &rant_engine::Context) { let _: &std::path::Path = <rant_engine::Context>::base_dir(a); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: std::path::PathBuf = <rant_engine::Context>::resolve(a, b); } }
    { fn f(a: &rant_engine::Context) { let _: bool = <rant_engine::Context>::is_strict(a); } }
    { fn f(a: &rant_engine::Context) { let _: bool = <rant_engine::Context>::keeps_going(a); } }
    { fn f(a: &rant_engine::Context) { let _: bool = <rant_engine::Context>::is_supervised(a); } }
    { fn f<T: std::any::Any + Send + Sync + Default>(a: &rant_engine::Context) { let _: std::sync::Arc<T> = <rant_engine::Context>::service::<T>(a); } }
    { fn f<T: std::any::Any + Send + Sync + Default>(a: &rant_engine::Context) { let _: std::sync::Arc<T> = <rant_engine::Context>::project_state::<T>(a); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: rant_engine::Context = <rant_engine::Context>::labelled(a, b); } }
    { fn f(a: &rant_engine::Context) { let _: rant_engine::Result<rant_engine::Context> = <rant_engine::Context>::deeper(a); } }
    { fn f(a: &rant_engine::Context, b: rant_engine::Event<'_>) { <rant_engine::Context>::emit(a, b); } }
    { fn f(a: &rant_engine::Context, b: rant_engine::Level) { let _: bool = <rant_engine::Context>::logs(a, b); } }
    { fn f(a: &rant_engine::Context, b: rant_engine::Level, c: impl std::fmt::Display) { <rant_engine::Context>::log(a, b, c); } }
    { fn f(a: &rant_engine::Context, b: rant_engine::Level, c: impl std::fmt::Display) { <rant_engine::Context>::log_unlabelled(a, b, c); } }
    { fn f(a: &rant_engine::Context, b: impl std::fmt::Display) { <rant_engine::Context>::error(a, b); } }
    { fn f(a: &rant_engine::Context, b: impl std::fmt::Display) { <rant_engine::Context>::warn(a, b); } }
    { fn f(a: &rant_engine::Context, b: impl std::fmt::Display) { <rant_engine::Context>::info(a, b); } }
    { fn f(a: &rant_engine::Context, b: impl std::fmt::Display) { <rant_engine::Context>::verbose(a, b); } }
    { fn f(a: &rant_engine::Context, b: impl std::fmt::Display) { <rant_engine::Context>::debug(a, b); } }
    { fn f(a: &rant_engine::Context, b: impl std::fmt::Display) { <rant_engine::Context>::remark(a, b); } }
    { fn f(a: &rant_engine::Context, b: &std::sync::Arc<rant_xml::Node>, c: &rant_engine::Definition) { let _: rant_engine::Result<std::sync::Arc<rant_engine::Configured>> = <rant_engine::Context>::configure(a, b, c); } }
    { fn f(a: &rant_engine::Context, b: &rant_engine::Configured, c: &rant_xml::Node, d: &str) { let _: rant_engine::Result<rant_engine::Configured> = <rant_engine::Context>::augment(a, b, c, d); } }
    { fn f(a: &rant_engine::Context, b: &rant_xml::Node, c: &rant_engine::Declaration, d: &str) { let _: rant_engine::Error = <rant_engine::Context>::unknown_child(a, b, c, d); } }
    { fn f(a: &rant_engine::Context) { let _: &rant_engine::Registry = <rant_engine::Context>::registry(a); } }
    { fn f(a: &rant_engine::Context, b: &str, c: rant_engine::Definition) { <rant_engine::Context>::define(a, b, c); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: Option<rant_engine::Definition> = <rant_engine::Context>::find_definition(a, b); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: Option<rant_engine::Definition> = <rant_engine::Context>::own_definition(a, b); } }
    { fn f(a: &rant_engine::Context) { let _: Vec<(std::sync::Arc<str>, rant_engine::Definition)> = <rant_engine::Context>::own_definitions(a); } }
    { fn f(a: &rant_engine::Context, b: &rant_xml::Node) { let _: rant_engine::Result<rant_engine::Definition> = <rant_engine::Context>::standalone_definition(a, b); } }
    { fn f(a: &rant_engine::Context, b: &rant_xml::Node, c: &[rant_engine::RoleId]) { let _: rant_engine::Result<Option<(rant_engine::RoleId, rant_engine::Definition)>> = <rant_engine::Context>::nested_definition(a, b, c); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: Option<rant_engine::Reference> = <rant_engine::Context>::find_reference(a, b); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: rant_engine::Result<rant_engine::Reference> = <rant_engine::Context>::reference(a, b); } }
    { fn f(a: &rant_engine::Context) { let _: Vec<std::sync::Arc<str>> = <rant_engine::Context>::reference_ids(a); } }
    { fn f(a: &rant_engine::Context, b: &str, c: rant_engine::Reference) { <rant_engine::Context>::add_reference(a, b, c); } }
    { fn f<'a>(a: &rant_engine::Context, b: &rant_engine::Context, c: impl Iterator<Item = &'a str>) { <rant_engine::Context>::inherit_references(a, b, c); } }
    { fn f(a: &rant_engine::Context, b: &rant_xml::Node) { let _: rant_engine::Result<bool> = <rant_engine::Context>::is_enabled(a, b); } }
    { fn f(a: &rant_engine::Context, b: &std::path::Path, c: rant_engine::Import<'_>) { let _: rant_engine::Result<()> = <rant_engine::Context>::import_file(a, b, c); } }
    { fn f(a: &rant_engine::Context, b: &str, c: &[u8], d: rant_engine::Import<'_>) { let _: rant_engine::Result<()> = <rant_engine::Context>::import_url(a, b, c, d); } }
    { fn f(a: &rant_engine::Context, b: &str, c: &str, d: rant_engine::OnMissing) { <rant_engine::Context>::extend_later(a, b, c, d); } }
    { fn f(a: &rant_engine::Context, b: rant_engine::Error) { let _: rant_engine::Error = <rant_engine::Context>::as_caller(a, b); } }
    { fn f(a: &rant_engine::Context, b: &std::path::Path) { let _: rant_engine::Result<()> = <rant_engine::Context>::load(a, b); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: rant_engine::Result<Option<rant_engine::properties::Value>> = <rant_engine::Context>::value(a, b); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: rant_engine::Result<Option<std::sync::Arc<str>>> = <rant_engine::Context>::property(a, b); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: rant_engine::Result<bool> = <rant_engine::Context>::is_set(a, b); } }
    { fn f(a: &rant_engine::Context) { let _: std::collections::BTreeSet<std::sync::Arc<str>> = <rant_engine::Context>::property_names(a); } }
    { fn f(a: &rant_engine::Context) { let _: rant_engine::Result<std::collections::BTreeMap<std::sync::Arc<str>, std::sync::Arc<str>>> = <rant_engine::Context>::properties(a); } }
    { fn f(a: &rant_engine::Context, b: &str, c: impl Into<rant_engine::properties::Value>) { let _: rant_engine::Result<()> = <rant_engine::Context>::set_property(a, b, c); } }
    { fn f(a: &rant_engine::Context, b: &str, c: &rant_engine::properties::Value, d: rant_engine::properties::Assignment) { let _: rant_engine::Result<()> = <rant_engine::Context>::assign(a, b, c, d); } }
    { fn f(a: &rant_engine::Context, b: &str) { <rant_engine::Context>::unset_property(a, b); } }
    { fn f(a: &rant_engine::Context, b: rant_engine::properties::Delegate) { <rant_engine::Context>::add_delegate(a, b); } }
    { fn f<'a>(a: &rant_engine::Context, b: &'a str) { let _: rant_engine::Result<std::borrow::Cow<'a, str>> = <rant_engine::Context>::expand(a, b); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: rant_engine::Result<rant_engine::properties::Value> = <rant_engine::Context>::expand_value(a, b); } }
    { fn f(a: &rant_engine::Context, b: &str, c: &mut dyn FnMut(&str) -> rant_engine::Result<Option<rant_engine::properties::Value>>) { let _: rant_engine::Result<rant_engine::properties::Value> = <rant_engine::Context>::expand_with(a, b, c); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: rant_engine::Result<std::sync::Arc<str>> = <rant_engine::Context>::expand_test(a, b); } }
    { fn f<'a>(a: &rant_engine::Context, b: &'a str) { let _: rant_engine::Result<Option<rant_engine::properties::Token<'a>>> = <rant_engine::Context>::next_token(a, b); } }
    { fn f(a: &rant_engine::Context, b: &str, c: impl Into<rant_engine::properties::Value>) { <rant_engine::Context>::set_user_property(a, b, c); } }
    { fn f(a: &rant_engine::Context, b: &rant_engine::Context, c: &str, d: rant_engine::properties::Value) { <rant_engine::Context>::pass_parameter(a, b, c, d); } }
    { fn f(a: &rant_engine::Context, b: &rant_engine::Context, c: &str, d: rant_engine::properties::Value) { <rant_engine::Context>::force_parameter(a, b, c, d); } }
    { fn f(a: &rant_engine::Context) { let _: Vec<std::sync::Arc<str>> = <rant_engine::Context>::user_property_names(a); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: rant_engine::Result<Option<std::sync::Arc<str>>> = <rant_engine::Context>::system_property(a, b); } }
    { fn f(a: &rant_engine::Context) { let _: Vec<std::sync::Arc<str>> = <rant_engine::Context>::system_property_names(a); } }
    { fn f(a: &rant_engine::Context, b: &str) { let _: Option<rant_engine::properties::Origin> = <rant_engine::Context>::property_origin(a, b); } }
    { fn f(a: &rant_engine::Context) { let _: rant_engine::Context = <rant_engine::Context>::scoped(a); } }
    { fn f(a: &rant_engine::Context, b: &str) { <rant_engine::Context>::declare_local(a, b); } }
    { fn f(a: &rant_engine::Context, b: &[String]) { let _: Vec<String> = <rant_engine::Context>::targets_or_default(a, b); } }
    { fn f(a: &rant_engine::Context, b: &[String]) { let _: rant_engine::Result<()> = <rant_engine::Context>::run_each_target(a, b); } }
    { fn f(a: &rant_engine::Context, b: &[String]) { let _: rant_engine::Result<()> = <rant_engine::Context>::run_with_dependencies(a, b); } }
    { fn f(a: &rant_engine::Context, b: &std::sync::Arc<rant_xml::Node>) { let _: rant_engine::Result<()> = <rant_engine::Context>::run_task(a, b); } }
    { fn f(a: rant_engine::Registry) { let _: rant_engine::Engine = <rant_engine::Engine>::new(a); } }
    { fn f(a: rant_engine::Engine, b: std::sync::Arc<dyn rant_engine::properties::Evaluator>) { let _: rant_engine::Engine = <rant_engine::Engine>::system_properties(a, b); } }
    { fn f(a: rant_engine::Engine, b: std::sync::Arc<dyn rant_engine::Fallback>) { let _: rant_engine::Engine = <rant_engine::Engine>::fallback(a, b); } }
    { fn f(a: rant_engine::Engine, b: bool) { let _: rant_engine::Engine = <rant_engine::Engine>::keep_going(a, b); } }
    { fn f(a: rant_engine::Engine, b: bool) { let _: rant_engine::Engine = <rant_engine::Engine>::strict(a, b); } }
    { fn f(a: rant_engine::Engine, b: std::sync::Arc<dyn rant_engine::Supervisor>) { let _: rant_engine::Engine = <rant_engine::Engine>::supervisor(a, b); } }
    { fn f<T: std::any::Any + Send + Sync>(a: rant_engine::Engine, b: T) { let _: rant_engine::Engine = <rant_engine::Engine>::service::<T>(a, b); } }
    { fn f(a: rant_engine::Engine) { let _: rant_engine::Context = <rant_engine::Engine>::start(a); } }
    { fn f(a: impl std::fmt::Display) { let _: rant_engine::Error = <rant_engine::Error>::new(a); } }
    { fn f(a: rant_engine::Error, b: &rant_xml::Location) { let _: rant_engine::Error = <rant_engine::Error>::located(a, b); } }
    { fn f(a: rant_engine::Error, b: &rant_xml::Location) { let _: rant_engine::Error = <rant_engine::Error>::pointing_at(a, b); } }
    { fn f(a: rant_engine::Error, b: impl Into<Option<String>>) { let _: rant_engine::Error = <rant_engine::Error>::with_help(a, b); } }
    { fn f(a: rant_engine::Error, b: i32) { let _: rant_engine::Error = <rant_engine::Error>::with_status(a, b); } }
    { fn f(a: rant_engine::Error, b: rant_engine::ErrorKind) { let _: rant_engine::Error = <rant_engine::Error>::with_kind(a, b); } }
    { fn f(a: &rant_engine::Error) { let _: rant_engine::ErrorKind = <rant_engine::Error>::kind(a); } }
    { fn f(a: rant_engine::Error, b: &rant_xml::Location) { let _: rant_engine::Error = <rant_engine::Error>::called_from(a, b); } }
    { fn f(a: rant_engine::Error) { let _: rant_engine::Error = <rant_engine::Error>::flattened(a); } }
    { fn f(a: &rant_engine::Error) { let _: &str = <rant_engine::Error>::message(a); } }
    { fn f(a: &rant_engine::Error) { let _: String = <rant_engine::Error>::caught_message(a); } }
    { fn f(a: &rant_engine::Error) { let _: Option<&rant_xml::Location> = <rant_engine::Error>::location(a); } }
    { fn f(a: &rant_engine::Error) { let _: Option<&rant_xml::Location> = <rant_engine::Error>::pointer(a); } }
    { fn f(a: &rant_engine::Error) { let _: Option<&str> = <rant_engine::Error>::help(a); } }
    { fn f(a: &rant_engine::Error) { let _: Option<i32> = <rant_engine::Error>::status(a); } }
    { fn f(a: &rant_engine::Error) { let _: &[rant_xml::Location] = <rant_engine::Error>::calls(a); } }
    { fn f<S: rant_engine::Listener>(a: &S, b: rant_engine::Event<'_>, c: &rant_engine::Context) { <S as rant_engine::Listener>::on(a, b, c); } }
    { fn f<S: rant_engine::Listener>(a: &S) { let _: rant_engine::Level = <S as rant_engine::Listener>::level(a); } }
    impl rant_engine::Listener for super::Outside { fn on(&self, _: rant_engine::Event<'_>, _: &rant_engine::Context) { panic!() } }
    { fn f(a: &rant_engine::Gate) { let _: &Option<String> = &a.r#if; } }
    { fn f(a: &rant_engine::Gate) { let _: &Option<String> = &a.unless; } }
    { fn f(a: &rant_engine::Gate, b: &rant_engine::Context) { let _: rant_engine::Result<bool> = <rant_engine::Gate>::is_open(a, b); } }
    { fn f(a: &str) { let _: bool = rant_engine::is_true(a); } }
    { fn f<'a>(a: &rant_engine::Import<'a>) { let _: &rant_engine::ImportMode = &a.mode; } }
    { fn f<'a>(a: &rant_engine::Import<'a>) { let _: &Option<&'a str> = &a.prefix; } }
    { fn f<'a>(a: &rant_engine::Import<'a>) { let _: &&'a str = &a.separator; } }
    { fn f(a: &rant_engine::Macro) { let _: &bool = &a.backtrace; } }
    { fn f(a: &rant_engine::Macro) { let _: &Vec<rant_engine::MacroAttribute> = &a.attributes; } }
    { fn f(a: &rant_engine::Macro) { let _: &Vec<rant_engine::MacroElement> = &a.elements; } }
    { fn f(a: &rant_engine::Macro) { let _: &Option<rant_engine::MacroText> = &a.text; } }
    { fn f(a: &rant_engine::Macro) { let _: &std::sync::Arc<rant_xml::Node> = &a.node; } }
    { fn f(a: &rant_engine::Macro) { let _: Option<&rant_engine::Body> = <rant_engine::Macro>::body(a); } }
    { fn f(a: &rant_engine::MacroAttribute) { let _: &String = &a.name; } }
    { fn f(a: &rant_engine::MacroAttribute) { let _: &Option<String> = &a.default; } }
    { fn f(a: &rant_engine::MacroAttribute) { let _: &bool = &a.double_expanding; } }
    { fn f(a: &rant_engine::MacroElement) { let _: &String = &a.name; } }
    { fn f(a: &rant_engine::MacroElement) { let _: &bool = &a.optional; } }
    { fn f(a: &rant_engine::MacroElement) { let _: &bool = &a.implicit; } }
    { fn f(a: &rant_engine::MacroText) { let _: &String = &a.name; } }
    { fn f(a: &rant_engine::MacroText) { let _: &bool = &a.optional; } }
    { fn f(a: &rant_engine::MacroText) { let _: &bool = &a.trim; } }
    { fn f(a: &rant_engine::MacroText) { let _: &Option<String> = &a.default; } }
    { fn f(a: &rant_engine::Project) { let _: Option<&str> = <rant_engine::Project>::name(a); } }
    { fn f(a: &rant_engine::Project) { let _: Option<&str> = <rant_engine::Project>::default_target(a); } }
    { fn f(a: &rant_engine::Project) { let _: Option<&std::path::Path> = <rant_engine::Project>::file(a); } }
    { fn f(a: &rant_engine::Project) { let _: &std::path::Path = <rant_engine::Project>::base_dir(a); } }
    { fn f(a: &rant_engine::Project) { let _: Option<String> = <rant_engine::Project>::description(a); } }
    { fn f(a: &rant_engine::Project, b: &str) { <rant_engine::Project>::describe(a, b); } }
    { fn f(a: &rant_engine::Project) { let _: std::sync::Arc<rant_engine::Targets> = <rant_engine::Project>::targets(a); } }
    { fn f(a: &rant_engine::Project, b: std::sync::Arc<dyn rant_engine::Listener>) { <rant_engine::Project>::add_listener(a, b); } }
    { fn f<T: rant_engine::Listener>(a: &rant_engine::Project) { let _: Option<std::sync::Arc<T>> = <rant_engine::Project>::listener::<T>(a); } }
    { fn f(a: &rant_engine::Project, b: &std::sync::Arc<dyn rant_engine::Listener>) { <rant_engine::Project>::remove_listener(a, b); } }
    { fn f(a: &rant_engine::Project) { <rant_engine::Project>::clear_listeners(a); } }
    { fn f<S: AsRef<str>>(a: &str, b: impl IntoIterator<Item = S>) { let _: Option<String> = rant_engine::did_you_mean::<S>(a, b); } }
    { fn f(a: &rant_engine::Target) { let _: &str = <rant_engine::Target>::name(a); } }
    { fn f(a: &rant_engine::Target) { let _: &[String] = <rant_engine::Target>::depends(a); } }
    { fn f(a: &rant_engine::Target) { let _: Option<&str> = <rant_engine::Target>::description(a); } }
    { fn f(a: &rant_engine::Target) { let _: Option<&str> = <rant_engine::Target>::if_test(a); } }
    { fn f(a: &rant_engine::Target) { let _: Option<&str> = <rant_engine::Target>::unless_test(a); } }
    { fn f(a: &rant_engine::Target) { let _: &std::sync::Arc<rant_xml::Node> = <rant_engine::Target>::node(a); } }
    { fn f(a: &rant_engine::Target) { let _: &rant_xml::Location = <rant_engine::Target>::location(a); } }
    { fn f(a: &rant_engine::Target, b: &str) { let _: rant_xml::Location = <rant_engine::Target>::dependency_location(a, b); } }
    { fn f(a: &rant_engine::Targets, b: &[String], c: Option<&str>) { let _: rant_engine::Result<Vec<std::sync::Arc<rant_engine::Target>>> = <rant_engine::Targets>::order(a, b, c); } }
    { fn f(a: &rant_engine::Targets, b: &str) { let _: Option<&std::sync::Arc<rant_engine::Target>> = <rant_engine::Targets>::get(a, b); } }
    { fn f(a: &rant_engine::Targets) { let _ = <rant_engine::Targets>::iter(a); } }
    { fn f(a: &rant_engine::Body, b: &str, c: &str) { let _: rant_engine::Result<rant_engine::Body> = <rant_engine::Body>::substituted(a, b, c); } }
    { fn f(a: &rant_engine::Body, b: &rant_engine::Context) { let _: rant_engine::Result<()> = <rant_engine::Body>::run(a, b); } }
    { fn f<S: rant_engine::Supervisor>(a: &S, b: &std::sync::Arc<rant_xml::Node>, c: &rant_engine::Context, d: &dyn Fn() -> rant_engine::Result<()>) { let _: rant_engine::Result<()> = <S as rant_engine::Supervisor>::supervise(a, b, c, d); } }
    impl rant_engine::Supervisor for super::Outside { fn supervise(&self, _: &std::sync::Arc<rant_xml::Node>, _: &rant_engine::Context, _: &dyn Fn() -> rant_engine::Result<()>) -> rant_engine::Result<()> { panic!() } }
    { fn f<S: rant_engine::Task>(a: &S, b: &rant_engine::Context) { let _: rant_engine::Result<()> = <S as rant_engine::Task>::run(a, b); } }
    impl rant_engine::Task for super::Outside { fn run(&self, _: &rant_engine::Context) -> rant_engine::Result<()> { panic!() } }
    { fn f<T>(a: impl FnOnce() -> T) { let _: T = rant_engine::with_stack::<T>(a); } }
    { fn f(a: &rant_engine::AttributeValue<'_>) { let _: &str = <rant_engine::AttributeValue<'_>>::text(a); } }
    { fn f(a: &rant_engine::AttributeValue<'_>) { let _: Option<&rant_engine::Reference> = <rant_engine::AttributeValue<'_>>::object(a); } }
    { fn f(a: &rant_engine::AttributeValue<'_>) { let _: &rant_engine::Context = <rant_engine::AttributeValue<'_>>::build(a); } }
    { fn f<T: rant_engine::Choice + rant_engine::FromAttribute>(a: &rant_engine::AttributeValue<'_>) { let _: rant_engine::Result<T> = <rant_engine::AttributeValue<'_>>::choice::<T>(a); } }
    { fn f<S: rant_engine::Choice>(a: &str) { let _: Option<S> = <S as rant_engine::Choice>::from_word(a); } }
    { fn f<S: rant_engine::Choice>(a: &S) { let _: &'static str = <S as rant_engine::Choice>::word(a); } }
    impl rant_engine::Choice for super::Outside { fn from_word(_: &str) -> Option<Self> { panic!() } fn word(&self) -> &'static str { panic!() } }
    { fn f<S: rant_engine::FromAttribute>(a: &rant_engine::AttributeValue<'_>) { let _: rant_engine::Result<S> = <S as rant_engine::FromAttribute>::from_attribute(a); } }
    impl rant_engine::FromAttribute for super::Outside { const KIND: rant_engine::ValueKind = panic!(); fn from_attribute(_: &rant_engine::AttributeValue<'_>) -> rant_engine::Result<Self> { panic!() } }
    { fn f(a: &rant_engine::Binder<'_>) { let _: &rant_engine::Context = <rant_engine::Binder<'_>>::build(a); } }
    { fn f(a: &rant_engine::Binder<'_>) { let _: &std::sync::Arc<rant_xml::Node> = <rant_engine::Binder<'_>>::node(a); } }
    { fn f(a: &rant_engine::Binder<'_>) { let _: &rant_engine::Configured = <rant_engine::Binder<'_>>::element(a); } }
    { fn f<T: rant_engine::Element>(a: &rant_engine::Binder<'_>, b: &str) { let _: rant_engine::Result<T> = <rant_engine::Binder<'_>>::follow::<T>(a, b); } }
    { fn f(a: &rant_engine::Configured) { let _: &std::sync::Arc<rant_xml::Node> = <rant_engine::Configured>::node(a); } }
    { fn f(a: &rant_engine::Configured) { let _: &rant_engine::Definition = <rant_engine::Configured>::definition(a); } }
    { fn f(a: &rant_engine::Configured) { let _: Option<std::sync::Arc<rant_engine::Project>> = <rant_engine::Configured>::project(a); } }
    { fn f(a: &rant_engine::Configured) { let _: Option<&str> = <rant_engine::Configured>::refid(a); } }
    { fn f(a: &rant_engine::Configured) { let _ = <rant_engine::Configured>::attributes(a); } }
    { fn f(a: &rant_engine::Configured) { let _: &str = <rant_engine::Configured>::text(a); } }
    { fn f(a: &rant_engine::Configured) { let _ = <rant_engine::Configured>::children(a); } }
    { fn f<T: rant_engine::Element>(a: &rant_engine::Configured, b: &rant_engine::Context) { let _: rant_engine::Result<T> = <rant_engine::Configured>::bind::<T>(a, b); } }
    { fn f<R: rant_engine::Role + ?Sized>(a: &rant_engine::Configured, b: &rant_engine::Context) { let _: rant_engine::Result<std::sync::Arc<R>> = <rant_engine::Configured>::bind_role::<R>(a, b); } }
    { fn f(a: &rant_engine::AttributeDeclaration) { let _: &&'static [&'static str] = &a.names; } }
    { fn f(a: &rant_engine::AttributeDeclaration) { let _: &&'static str = &a.help; } }
    { fn f(a: &rant_engine::AttributeDeclaration) { let _: &rant_engine::ValueKind = &a.kind; } }
    { fn f(a: &rant_engine::AttributeDeclaration) { let _: &rant_engine::Presence = &a.presence; } }
    { fn f(a: &rant_engine::ChildDeclaration) { let _: &&'static [&'static str] = &a.names; } }
    { fn f(a: &rant_engine::ChildDeclaration) { let _: &&'static str = &a.help; } }
    { fn f(a: &rant_engine::ChildDeclaration) { let _: &fn() -> &'static rant_engine::Declaration = &a.declaration; } }
    { fn f(a: &rant_engine::Declaration) { let _: &std::any::TypeId = &a.type_id; } }
    { fn f(a: &rant_engine::Declaration) { let _: &&'static str = &a.type_name; } }
    { fn f(a: &rant_engine::Declaration) { let _: &&'static str = &a.help; } }
    { fn f(a: &rant_engine::Declaration) { let _: &Vec<rant_engine::AttributeDeclaration> = &a.attributes; } }
    { fn f(a: &rant_engine::Declaration) { let _: &Vec<rant_engine::ChildDeclaration> = &a.children; } }
    { fn f(a: &rant_engine::Declaration) { let _: &Vec<(rant_engine::RoleId, &'static str)> = &a.roles; } }
    { fn f(a: &rant_engine::Declaration) { let _: &Option<&'static str> = &a.text; } }
    { fn f(a: &rant_engine::Declaration) { let _: &Option<&'static str> = &a.body; } }
    { fn f(a: &rant_engine::Declaration) { let _: &bool = &a.is_open; } }
    { fn f(a: &rant_engine::Declaration, b: &str, c: &str) { let _: rant_engine::Error = <rant_engine::Declaration>::unknown_attribute(a, b, c); } }
    { fn f(a: &rant_engine::Declaration, b: &str) { let _: Option<&rant_engine::AttributeDeclaration> = <rant_engine::Declaration>::find_attribute(a, b); } }
    { fn f(a: &rant_engine::Declaration, b: &str) { let _: Option<&rant_engine::ChildDeclaration> = <rant_engine::Declaration>::find_child(a, b); } }
    { fn f<T: rant_engine::Element>(a: rant_engine::Usage) { let _: rant_engine::Definition = <rant_engine::Definition>::native::<T>(a); } }
    { fn f(a: std::sync::Arc<dyn rant_engine::DynamicElement>, b: rant_engine::Usage) { let _: rant_engine::Definition = <rant_engine::Definition>::dynamic(a, b); } }
    { fn f(a: &rant_engine::Definition, b: &std::sync::Arc<rant_xml::Node>) { let _: rant_engine::Definition = <rant_engine::Definition>::with_preset(a, b); } }
    { fn f(a: &rant_engine::Definition, b: rant_engine::Usage) { let _: rant_engine::Definition = <rant_engine::Definition>::with_usage(a, b); } }
    { fn f(a: &rant_engine::Definition) { let _: rant_engine::Usage = <rant_engine::Definition>::usage(a); } }
    { fn f(a: &rant_engine::Definition) { let _: Option<&'static rant_engine::Declaration> = <rant_engine::Definition>::declaration(a); } }
    { fn f<T: rant_engine::DynamicElement>(a: &rant_engine::Definition) { let _: Option<&T> = <rant_engine::Definition>::as_dynamic::<T>(a); } }
    { fn f<R: rant_engine::Role + ?Sized>(a: &rant_engine::Definition, b: &rant_engine::Context) { let _: bool = <rant_engine::Definition>::plays::<R>(a, b); } }
    { fn f(a: &rant_engine::Definition, b: rant_engine::RoleId, c: &rant_engine::Context) { let _: bool = <rant_engine::Definition>::plays_role(a, b, c); } }
    { fn f(a: &rant_engine::Definition, b: &std::sync::Arc<rant_xml::Node>) { let _: std::sync::Arc<rant_xml::Node> = <rant_engine::Definition>::apply_preset(a, b); } }
    { fn f<S: rant_engine::DynamicElement>(a: &S, b: rant_engine::RoleId, c: &rant_engine::Context) { let _: bool = <S as rant_engine::DynamicElement>::plays(a, b, c); } }
    { fn f<S: rant_engine::DynamicElement>(a: std::sync::Arc<S>, b: rant_engine::RoleId, c: &rant_engine::Binder<'_>) { let _: rant_engine::Result<rant_engine::Played> = <S as rant_engine::DynamicElement>::bind(a, b, c); } }
    { fn f<S: rant_engine::DynamicElement>(a: &S, b: &dyn rant_engine::DynamicElement) { let _: bool = <S as rant_engine::DynamicElement>::resembles(a, b); } }
    { fn f<S: rant_engine::DynamicElement>(a: &S, b: &rant_engine::Context) { let _: rant_engine::Result<Option<std::sync::Arc<rant_engine::Configured>>> = <S as rant_engine::DynamicElement>::stand_in(a, b); } }
    impl rant_engine::DynamicElement for super::Outside { fn plays(&self, _: rant_engine::RoleId, _: &rant_engine::Context) -> bool { panic!() } fn bind(self: std::sync::Arc<Self>, _: rant_engine::RoleId, _: &rant_engine::Binder<'_>) -> rant_engine::Result<rant_engine::Played> { panic!() } fn resembles(&self, _: &dyn rant_engine::DynamicElement) -> bool { panic!() } }
    { fn f<S: rant_engine::Fallback>(a: &S, b: &rant_xml::Node, c: &[rant_engine::RoleId], d: &rant_engine::Context) { let _: rant_engine::Result<Option<rant_engine::Definition>> = <S as rant_engine::Fallback>::define(a, b, c, d); } }
    { fn f<S: rant_engine::Fallback>(a: &S, b: &rant_xml::Node, c: &rant_engine::Definition, d: &rant_engine::Context) { let _: Option<rant_engine::Definition> = <S as rant_engine::Fallback>::take_over(a, b, c, d); } }
    impl rant_engine::Fallback for super::Outside { fn define(&self, _: &rant_xml::Node, _: &[rant_engine::RoleId], _: &rant_engine::Context) -> rant_engine::Result<Option<rant_engine::Definition>> { panic!() } }
    { fn f(a: &rant_xml::Name) { let _: std::borrow::Cow<'_, str> = rant_engine::component_name(a); } }
    { fn f(a: &rant_xml::Node) { let _ = rant_engine::own_attributes(a); } }
    { fn f<'a>(a: &str, b: &'a str) { let _: std::borrow::Cow<'a, str> = rant_engine::qualified_name(a, b); } }
    { fn f<S: rant_engine::Printable>(a: &S, b: &rant_engine::Context) { let _: rant_engine::Result<String> = <S as rant_engine::Printable>::to_text(a, b); } }
    impl rant_engine::Printable for super::Outside { fn to_text(&self, _: &rant_engine::Context) -> rant_engine::Result<String> { panic!() } }
    { fn f(a: std::sync::Arc<rant_engine::Configured>) { let _: rant_engine::Reference = <rant_engine::Reference>::new(a); } }
    { fn f(a: &rant_engine::Reference, b: &rant_engine::Context) { let _: rant_engine::Result<String> = <rant_engine::Reference>::to_text(a, b); } }
    { fn f<T: rant_engine::Element, R: rant_engine::PlayedBy<T> + ?Sized>(a: rant_engine::Registration<'_, T>) { let _: rant_engine::Registration<'_, T> = <rant_engine::Registration<'_, T>>::plays::<R>(a); } }
    { fn f<T: rant_engine::Element + rant_engine::Task>(a: &mut rant_engine::Registry, b: &'static str) { let _: rant_engine::Registration<'_, T> = <rant_engine::Registry>::task::<T>(a, b); } }
    { fn f<T: rant_engine::Element>(a: &mut rant_engine::Registry, b: &'static str) { let _: rant_engine::Registration<'_, T> = <rant_engine::Registry>::data_type::<T>(a, b); } }
    { fn f<T: rant_engine::Element>(a: &mut rant_engine::Registry, b: &'static str) { let _: rant_engine::Registration<'_, T> = <rant_engine::Registry>::component::<T>(a, b); } }
    { fn f<T: rant_engine::Element>(a: &mut rant_engine::Registry) { let _: rant_engine::Registration<'_, T> = <rant_engine::Registry>::element::<T>(a); } }
    { fn f(a: &rant_engine::Registry) { let _ = <rant_engine::Registry>::iter(a); } }
    { fn f(a: &rant_engine::Registry, b: &str) { let _ = <rant_engine::Registry>::named(a, b); } }
    { fn f(a: &rant_engine::Registry, b: std::any::TypeId) { let _ = <rant_engine::Registry>::roles_of(a, b); } }
    { fn f<R: rant_engine::Role + ?Sized>(a: std::sync::Arc<R>) { let _: rant_engine::Played = <rant_engine::Played>::new::<R>(a); } }
    { fn f<S: rant_engine::Role>(a: rant_engine::Error) { let _: rant_engine::Result<std::sync::Arc<S>> = <S as rant_engine::Role>::unresolved(a); } }
    impl rant_engine::Role for super::Outside { const NAME: &'static str = panic!(); }
    { fn f<R: rant_engine::Role + ?Sized>() { let _: rant_engine::RoleId = <rant_engine::RoleId>::of::<R>(); } }
    { fn f(a: rant_engine::RoleId) { let _: &'static str = <rant_engine::RoleId>::name(a); } }
    { fn f<T: std::fmt::Display + Send + Sync + 'static>(a: rant_engine::Shown<T>) { let _: rant_engine::Definition = <rant_engine::Shown<T>>::into_definition(a); } }
    { fn f<S: rant_engine::Element>() { let _: &'static rant_engine::Declaration = <S as rant_engine::Element>::declaration(); } }
    { fn f<S: rant_engine::Element>(a: &rant_engine::Binder<'_>) { let _: rant_engine::Result<S> = <S as rant_engine::Element>::bind(a); } }
    { fn f<S: rant_engine::Element>(a: rant_engine::Error) { let _: rant_engine::Result<S> = <S as rant_engine::Element>::unresolved(a); } }
    { fn f<S: rant_engine::Element>(a: &S) { let _: Option<S> = <S as rant_engine::Element>::share(a); } }
    impl rant_engine::Element for super::Outside { fn declaration() -> &'static rant_engine::Declaration { panic!() } fn bind(_: &rant_engine::Binder<'_>) -> rant_engine::Result<Self> { panic!() } }
    { fn f<S: rant_engine::Nested>(a: &mut rant_engine::Declaration, b: &'static str) { <S as rant_engine::Nested>::declare(a, b); } }
    { fn f<S: rant_engine::Nested>(a: &rant_engine::Binder<'_>) { let _: rant_engine::Result<Option<S>> = <S as rant_engine::Nested>::bind_child(a); } }
    impl rant_engine::Nested for super::Outside { fn declare(_: &mut rant_engine::Declaration, _: &'static str) { panic!() } fn bind_child(_: &rant_engine::Binder<'_>) -> rant_engine::Result<Option<Self>> { panic!() } }
}
