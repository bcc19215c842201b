//! What `rant-check` 0.1.0 offers.

#[rustfmt::skip]
fn uses() {
    { use rant_check::{Action, Attempt, Doubt, Expanded, Explanation, Finding, Graph, Inquiry, Listing, Plan, Report, Setter, Severity, Step}; }
    { use rant_check::Severity::{Error, Note, Warning}; }
    { use rant_check::Setter::{BuiltIn, CommandLine, File, Task}; }
    { use rant_check::Action::{Target, Task}; }
    { fn f(a: &rant_check::Finding) { let _: &rant_check::Severity = &a.severity; } }
    { fn f(a: &rant_check::Finding) { let _: &rant_engine::Error = &a.fault; } }
    { fn f(a: &rant_check::Report) { let _: &Vec<rant_check::Finding> = &a.findings; } }
    { fn f(a: &rant_check::Report) { let _: &std::collections::BTreeSet<String> = &a.needs_jdk; } }
    { fn f(a: &rant_check::Report) { let _: &std::collections::BTreeSet<String> = &a.needs_ant; } }
    { fn f(a: &rant_check::Report, b: rant_check::Severity) { let _: usize = <rant_check::Report>::count(a, b); } }
    { fn f(a: &rant_check::Attempt) { let _: &String = &a.value; } }
    { fn f(a: &rant_check::Attempt) { let _: &bool = &a.took_effect; } }
    { fn f(a: &rant_check::Attempt) { let _: &bool = &a.in_child_build; } }
    { fn f(a: &rant_check::Attempt) { let _: &rant_check::Setter = &a.setter; } }
    { fn f(a: &rant_check::Explanation) { let _: &Option<String> = &a.value; } }
    { fn f(a: &rant_check::Explanation) { let _: &Vec<rant_check::Attempt> = &a.attempts; } }
    { fn f(a: &rant_check::Explanation) { let _: &Vec<rant_check::Doubt> = &a.doubts; } }
    { fn f(a: &rant_check::Explanation) { let _: &Option<String> = &a.help; } }
    { fn f(a: &rant_check::Explanation) { let _: &Option<rant_engine::Error> = &a.failure; } }
    { fn f(a: &rant_check::Graph) { let _: &Vec<rant_check::Doubt> = &a.doubts; } }
    { fn f(a: &rant_check::Graph) { let _: String = <rant_check::Graph>::to_dot(a); } }
    { fn f(a: &rant_check::Graph) { let _: String = <rant_check::Graph>::to_mermaid(a); } }
    { fn f(a: &rant_check::Doubt) { let _: &String = &a.task; } }
    { fn f(a: &rant_check::Doubt) { let _: &rant_xml::Location = &a.location; } }
    { fn f(a: &rant_check::Expanded) { let _: &String = &a.name; } }
    { fn f(a: &rant_check::Expanded) { let _: &Vec<(String, String)> = &a.attributes; } }
    { fn f(a: &rant_check::Expanded) { let _: &String = &a.text; } }
    { fn f(a: &rant_check::Expanded) { let _: &Vec<rant_check::Expanded> = &a.children; } }
    { fn f(a: &rant_check::Plan) { let _: &Vec<rant_check::Step> = &a.steps; } }
    { fn f(a: &rant_check::Plan) { let _: &Option<rant_engine::Error> = &a.failure; } }
    { fn f(a: &rant_check::Step) { let _: &rant_check::Action = &a.action; } }
    { fn f(a: &rant_check::Step) { let _: &usize = &a.depth; } }
    { fn f(a: &rant_check::Step) { let _: &rant_xml::Location = &a.location; } }
    { fn f(a: &rant_check::Step) { let _: &Option<rant_check::Doubt> = &a.doubt; } }
    { fn f(a: rant_check::Inquiry, b: &std::path::Path) { let _: rant_check::Report = <rant_check::Inquiry>::check(a, b); } }
    { fn f(a: rant_check::Inquiry, b: &std::path::Path, c: &[String], d: &str) { let _: rant_check::Explanation = <rant_check::Inquiry>::explain(a, b, c, d); } }
    { fn f(a: rant_check::Inquiry, b: &std::path::Path, c: &[String]) { let _: rant_engine::Result<rant_check::Graph> = <rant_check::Inquiry>::graph(a, b, c); } }
    { fn f(a: rant_engine::Engine) { let _: rant_check::Inquiry = <rant_check::Inquiry>::new(a); } }
    { fn f(a: &rant_check::Inquiry) { let _: &rant_engine::Context = <rant_check::Inquiry>::build(a); } }
    { fn f(a: rant_check::Inquiry, b: &std::path::Path) { let _: rant_engine::Result<rant_check::Listing> = <rant_check::Inquiry>::list(a, b); } }
    { fn f(a: rant_check::Inquiry, b: &std::path::Path, c: &[String]) { let _: rant_check::Plan = <rant_check::Inquiry>::dry_run(a, b, c); } }
    { fn f(a: &rant_check::Listing) { let _: &Option<String> = &a.name; } }
    { fn f(a: &rant_check::Listing) { let _: &Option<String> = &a.description; } }
    { fn f(a: &rant_check::Listing) { let _: &Option<String> = &a.default; } }
    { fn f(a: &rant_check::Listing) { let _: &Vec<std::sync::Arc<rant_engine::Target>> = &a.targets; } }
    { fn f(a: &rant_check::Listing) { let _: &Vec<rant_check::Doubt> = &a.doubts; } }
}
