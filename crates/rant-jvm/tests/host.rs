//! The host's protocol, against a real JVM.
#![allow(clippy::unwrap_used)]

use std::io::{self, Write};
use std::sync::Arc;
use std::{env, thread};

use rant_engine::{Context, Engine, Registry, Result, bail};
use rant_jvm::{Callbacks, Handler, Host, Jdk, Sources, Stream};

const GUEST: &str = r#"
import java.util.*;

public class Guest implements rant.Handler {
    public List<String> handle(rant.Call call) throws Exception {
        List<String> words = call.arguments();
        switch (words.get(0)) {
            case "ask":
                List<String> answer = new ArrayList<>(call.ask(words.subList(1, 2)));
                answer.add(Long.toString(Thread.currentThread().getId()));
                return answer;
            case "print":
                new java.io.FileOutputStream(java.io.FileDescriptor.out).write(10);
                Thread helper = new Thread(() -> System.out.print("one\r\n\ntwo"));
                helper.start();
                helper.join();
                return Arrays.asList(Integer.toString(System.in.read()));
            default:
                Runtime.getRuntime().halt(3);
                return null;
        }
    }
}
"#;

#[derive(Default)]
struct Countdown(Vec<String>);

impl Callbacks for Countdown {
    fn answer(&mut self, question: Vec<String>, build: &Context) -> Result<Vec<String>> {
        match question[0].parse::<u32>() {
            Ok(0) => Ok(Vec::new()),
            Ok(left) => call(&["ask", &(left - 1).to_string()], self, build),
            Err(_) => bail!("not a number"),
        }
    }

    fn print(&mut self, _: Stream, line: &str, _: &Context) {
        self.0.push(line.to_owned());
    }
}

fn call(words: &[&str], callbacks: &mut Countdown, build: &Context) -> Result<Vec<String>> {
    let sources = Sources { name: "guest", files: &[("Guest.java", GUEST)] };
    let class_path = &[sources.compile(&[Host::jar(build)?], build)?];
    let words = words.iter().map(|&word| word.to_owned()).collect();
    Host::of(build)?.call(Handler { class: "Guest", class_path }, words, callbacks, build)
}

fn in_build(test: impl FnOnce(&Context)) {
    let build = Engine::new(Registry::default()).start();
    if !Jdk::of(&build).is_ok_and(|jdk| jdk.has_tool("javac")) {
        assert!(env::var_os("CI").is_none(), "needs jdk");
        let line = format!("{} (skipped: needs jdk)\n", thread::current().name().unwrap_or("test"));
        // The test harness would hide what `eprintln!` prints.
        io::stderr().write_all(line.as_bytes()).unwrap();
        return;
    }
    let run = || {
        test(&build);
        Ok(())
    };
    build.as_build(run).unwrap();
}

#[test]
fn nested_calls_stay_on_their_thread() {
    in_build(|build| {
        thread::scope(|scope| {
            for _ in 0..4 {
                scope.spawn(|| {
                    let threads = call(&["ask", "20"], &mut Countdown::default(), build).unwrap();
                    assert_eq!(threads, vec![threads[0].clone(); 21]);
                });
            }
        });
    });
}

#[test]
fn printing_leaves_the_channel_intact() {
    in_build(|build| {
        let mut printed = Countdown::default();
        assert_eq!(call(&["print"], &mut printed, build).unwrap(), ["-1"]);
        assert_eq!(printed.0, ["one", "", "two"]);
    });
}

#[test]
fn failures_cross_both_ways_and_a_dead_host_is_replaced() {
    in_build(|build| {
        let failure =
            |words| call(words, &mut Countdown::default(), build).unwrap_err().to_string();
        assert_eq!(failure(&["ask", "x"]), "rant.Call$Failure: not a number");
        let first = Host::of(build).unwrap();
        assert!(failure(&["halt"]).starts_with("The JVM ended before its work was done"));
        assert!(call(&["ask", "0"], &mut Countdown::default(), build).is_ok());
        assert!(!Arc::ptr_eq(&first, &Host::of(build).unwrap()));
    });
}
