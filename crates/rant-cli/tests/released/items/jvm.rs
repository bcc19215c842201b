//! What `rant-jvm` 0.1.0 offers.

#[rustfmt::skip]
fn uses() {
    { use rant_jvm::{AntHome, Callbacks, ClassPath, Daemon, Handler, Host, JavaOptions, Jdk, Sources, Stream, SystemProperties, Tool, ant_opts}; }
    { use rant_jvm::Stream::{Err, Out}; }
    { use rant_jvm::Tool::{Javac, Javadoc}; }
    { fn f(a: &rant_engine::Context) { let _: Option<rant_jvm::AntHome> = <rant_jvm::AntHome>::of(a); } }
    { fn f() { let _: Option<rant_jvm::AntHome> = <rant_jvm::AntHome>::find(); } }
    { fn f(a: &rant_jvm::AntHome) { let _: &std::path::Path = <rant_jvm::AntHome>::path(a); } }
    { fn f(a: &rant_jvm::AntHome) { let _: std::path::PathBuf = <rant_jvm::AntHome>::library_dir(a); } }
    { fn f(a: &rant_jvm::AntHome) { let _: std::path::PathBuf = <rant_jvm::AntHome>::core_lib(a); } }
    { fn f(a: Vec<std::path::PathBuf>) { let _: rant_jvm::ClassPath = <rant_jvm::ClassPath>::new(a); } }
    { fn f(a: rant_jvm::ClassPath) { let _: rant_jvm::ClassPath = <rant_jvm::ClassPath>::parent_last(a); } }
    { fn f(a: rant_jvm::ClassPath) { let _: rant_jvm::ClassPath = <rant_jvm::ClassPath>::isolated(a); } }
    { fn f(a: rant_jvm::ClassPath, b: &str, c: &rant_engine::Context) { <rant_jvm::ClassPath>::name_loader(a, b, c); } }
    { fn f(a: &str, b: &rant_engine::Context) { let _: rant_engine::Result<rant_jvm::ClassPath> = <rant_jvm::ClassPath>::of_loader(a, b); } }
    { fn f(a: &rant_engine::Context) { let _: std::sync::Arc<[std::path::PathBuf]> = <rant_jvm::ClassPath>::of_ant(a); } }
    { fn f(a: Vec<std::path::PathBuf>, b: &str, c: &rant_engine::Context) { let _: rant_engine::Result<Vec<std::path::PathBuf>> = <rant_jvm::ClassPath>::joined_with_ant(a, b, c); } }
    { fn f(a: &rant_jvm::ClassPath, b: &str, c: &rant_engine::Context) { let _: bool = <rant_jvm::ClassPath>::has_class(a, b, c); } }
    { fn f(a: &rant_jvm::ClassPath, b: &str, c: &rant_engine::Context) { let _: Option<rant_types::resource::Resource> = <rant_jvm::ClassPath>::find_resource(a, b, c); } }
    { fn f<'a>(a: &'a rant_jvm::ClassPath, b: &'a str, c: &'a rant_engine::Context) { let _ = <rant_jvm::ClassPath>::find_resources(a, b, c); } }
    { fn f() { let _: Vec<String> = rant_jvm::ant_opts(); } }
    { fn f<S: rant_jvm::Callbacks>(a: &mut S, b: Vec<String>, c: &rant_engine::Context) { let _: rant_engine::Result<Vec<String>> = <S as rant_jvm::Callbacks>::answer(a, b, c); } }
    { fn f<S: rant_jvm::Callbacks>(a: &mut S, b: Vec<String>, c: &rant_engine::Context) { <S as rant_jvm::Callbacks>::hear(a, b, c); } }
    { fn f<S: rant_jvm::Callbacks>(a: &mut S, b: rant_jvm::Stream, c: &str, d: &rant_engine::Context) { <S as rant_jvm::Callbacks>::print(a, b, c, d); } }
    impl rant_jvm::Callbacks for super::Outside {  }
    { fn f() { let _: Option<std::io::Result<()>> = <rant_jvm::Daemon>::serve_if_asked(); } }
    { fn f() { let _: usize = <rant_jvm::Daemon>::stop_all(); } }
    { fn f<'a>(a: &rant_jvm::Handler<'a>) { let _: &&'a str = &a.class; } }
    { fn f<'a>(a: &rant_jvm::Handler<'a>) { let _: &&'a [std::path::PathBuf] = &a.class_path; } }
    { fn f(a: &rant_engine::Context) { let _: rant_engine::Result<std::sync::Arc<rant_jvm::Host>> = <rant_jvm::Host>::of(a); } }
    { fn f(a: &rant_engine::Context) { let _: rant_engine::Result<std::path::PathBuf> = <rant_jvm::Host>::jar(a); } }
    { fn f(a: &rant_jvm::Host, b: rant_jvm::Handler<'_>, c: Vec<String>, d: &mut dyn rant_jvm::Callbacks, e: &rant_engine::Context) { let _: rant_engine::Result<Vec<String>> = <rant_jvm::Host>::call(a, b, c, d, e); } }
    { fn f(a: rant_jvm::Tool, b: Vec<String>, c: &mut dyn rant_jvm::Callbacks, d: &rant_engine::Context) { let _: rant_engine::Result<i32> = <rant_jvm::Tool>::run(a, b, c, d); } }
    { fn f(a: &[String], b: &rant_engine::Context) { let _: Vec<String> = <rant_jvm::Tool>::fork_options(a, b); } }
    { fn f(a: &rant_engine::Context) { let _: rant_engine::Result<std::sync::Arc<rant_jvm::Jdk>> = <rant_jvm::Jdk>::of(a); } }
    { fn f() { let _: rant_engine::Result<rant_jvm::Jdk> = <rant_jvm::Jdk>::find(); } }
    { fn f(a: &rant_jvm::Jdk) { let _: &std::path::Path = <rant_jvm::Jdk>::java(a); } }
    { fn f(a: &rant_jvm::Jdk) { let _: &std::path::Path = <rant_jvm::Jdk>::home(a); } }
    { fn f(a: &rant_jvm::Jdk, b: &str) { let _: std::path::PathBuf = <rant_jvm::Jdk>::tool(a, b); } }
    { fn f(a: &rant_jvm::Jdk, b: &str) { let _: bool = <rant_jvm::Jdk>::has_tool(a, b); } }
    { fn f(a: &rant_jvm::Jdk) { let _: rant_engine::Result<()> = <rant_jvm::Jdk>::require_compiler(a); } }
    { fn f(a: &rant_jvm::Jdk) { let _: u32 = <rant_jvm::Jdk>::version(a); } }
    { fn f(a: &rant_jvm::Jdk, b: &str) { let _: Option<&str> = <rant_jvm::Jdk>::property(a, b); } }
    { fn f(a: &rant_jvm::JavaOptions) { let _: &bool = &a.native_only; } }
    { fn f(a: &rant_jvm::JavaOptions) { let _: &bool = &a.daemon; } }
    { fn f(a: &rant_jvm::JavaOptions) { let _: &Vec<std::path::PathBuf> = &a.lib; } }
    { fn f(a: &rant_jvm::JavaOptions) { let _: &bool = &a.no_user_lib; } }
    { fn f(a: &rant_jvm::JavaOptions) { let _: &bool = &a.no_class_path; } }
    { fn f(a: &rant_jvm::Sources) { let _: &&'static str = &a.name; } }
    { fn f(a: &rant_jvm::Sources) { let _: &&'static [(&'static str, &'static str)] = &a.files; } }
    { fn f(a: &rant_jvm::Sources, b: &[std::path::PathBuf], c: &rant_engine::Context) { let _: rant_engine::Result<std::path::PathBuf> = <rant_jvm::Sources>::compile(a, b, c); } }
    { fn f() { let _: rant_jvm::SystemProperties = <rant_jvm::SystemProperties>::new(); } }
}
