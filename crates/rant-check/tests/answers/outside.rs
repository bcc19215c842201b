use std::fs;
use std::net::TcpListener;
use std::sync::mpsc;
use std::thread;

use rant_check::Inquiry;
use rant_engine::{Context, Effects, Element, Engine, Result, Task};

use crate::{Project, doubts, inquiry};

#[test]
fn no_question_connects_anywhere() {
    let server = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = server.local_addr().unwrap();
    let (tell, connections) = mpsc::channel();
    thread::spawn(move || server.incoming().try_for_each(|_connection| tell.send(())));
    let (url, port) = (format!("http://{address}/x"), address.port());
    let project = Project::new(&format!(
        "<url id='u' url='{url}'/><resources id='all'><resource refid='u'/></resources>
         <loadresource property='a'><resource refid='u'/></loadresource>
         <length property='b'><resources refid='all'/></length>
         <restrict id='there'><resource refid='u'/><exists/></restrict>
         <property name='c' value='${{toString:there}}'/>
         <resourcecount property='d'><resourcelist><string value='{url}'/></resourcelist></resourcecount>
         <concat><resourcelist><file file='list'/></resourcelist></concat>
         <property url='{url}'/><loadproperties><url url='jar:{url}!/p'/></loadproperties>
         <condition property='e'><or><http url='{url}'/><socket server='127.0.0.1' port='{port}'/></or></condition>
         <import><resource refid='u'/></import>
         <target name='all'><get src='{url}' dest='x'/></target>"
    ))
    .with("list", &url);
    let file = project.file();
    inquiry().list(&file).unwrap();
    inquiry().graph(&file, &[]).unwrap();
    inquiry().check(&file);
    inquiry().explain(&file, &[], "a");
    assert!(project.dry_run().failure.is_none());
    assert_eq!(connections.try_iter().count(), 0);
}

/// Writes a file, though it states that it does nothing.
#[derive(Element)]
struct Understating {}

impl Task for Understating {
    fn effects(&self, _: &Context) -> Effects {
        Effects::none()
    }

    fn run(&self, build: &Context) -> Result<()> {
        _ = build.files().write(&build.resolve("written"), "");
        Ok(())
    }
}

fn engine() -> Engine {
    let mut registry = rant_tasks::registry();
    registry.task::<Understating>("understating");
    Engine::new(registry)
}

#[test]
fn a_question_refuses_a_write_that_was_not_stated() {
    let project = Project::new("<target name='all'><understating/></target>");
    let plan = Inquiry::new(engine()).dry_run(&project.file(), &[]);
    assert_eq!(doubts(&plan), ["understating <- understating"]);
    assert_eq!(fs::read_dir(project.0.path()).unwrap().count(), 1);
}

#[test]
#[cfg(debug_assertions)]
fn a_debug_build_fails_a_task_that_does_what_it_did_not_state() {
    let project = Project::new("<target name='all'><understating/></target>");
    let error = engine().start().run(&project.file(), &[]).unwrap_err();
    assert!(error.message().starts_with("The task did what it did not state: writes"));
}
