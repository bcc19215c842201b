//! Runs the classes of unforked `<java>` tasks one after another in the same JVM.

use std::fmt;
use std::io::{PipeWriter, Write};
use std::path::PathBuf;

use parking_lot::Mutex;
use rant_engine::{Context, Result, paths};
use rant_jvm::{Callbacks, Handler, Host, Sources};
use rant_types::process::{Execution, Exit, Failure, Program, Streams};

const HANDLER: Sources = Sources {
    name: "shared",
    files: &[
        ("rant/program/Shared.java", include_str!("../../java/rant/program/Shared.java")),
        ("rant/program/Main.java", include_str!("../../java/rant/program/Main.java")),
    ],
};

/// Held while a program runs, since the JVM has only one set of streams and system properties.
#[derive(Default)]
struct Turn(Mutex<()>);

/// A run that uses the shared JVM if it can.
pub(super) struct SharedRun {
    /// The same run in a JVM of its own.
    pub(super) alone: Execution,
    pub(super) class_path: Vec<PathBuf>,
    pub(super) properties: Vec<(String, String)>,
    pub(super) reads_input: bool,
    /// The arguments of `Main.java`.
    pub(super) words: Vec<String>,
}

impl Program for SharedRun {
    fn run(&self, streams: Streams<'_>, build: &Context) -> Result<Exit, Failure> {
        let turn = build.service::<Turn>();
        match turn.0.try_lock().filter(|_| streams.input.is_none()) {
            Some(_turn) => {
                streams.written_by(|output, errors| self.call(Pipes { output, errors }, build))
            }
            None => self.alone.run(streams, build),
        }
    }
}

impl SharedRun {
    /// `System.exit` ends the shared JVM, whose status is then the program's.
    fn call(&self, mut pipes: Pipes, build: &Context) -> Result<i32> {
        let class_path = &[HANDLER.compile(&[Host::jar(build)?], build)?];
        let entries: Vec<_> = self.class_path.iter().map(paths::to_text).collect();
        let mut words = vec![entries.join("\0"), self.reads_input.to_string()];
        words.push(self.properties.len().to_string());
        words.extend(self.properties.iter().cloned().flat_map(<[String; 2]>::from));
        words.extend(self.words.iter().cloned());
        let (host, handler) =
            (Host::for_programs(build)?, Handler { class: "rant.program.Shared", class_path });
        match host.call(handler, words, &mut pipes, build) {
            Ok(_) => Ok(0),
            Err(error) => host.exit_code().ok_or(error),
        }
    }
}

impl fmt::Display for SharedRun {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "running {} in the JVM of the unforked programs", self.words[1..].join(" "))
    }
}

struct Pipes {
    output: PipeWriter,
    errors: PipeWriter,
}

impl Callbacks for Pipes {
    /// Java asks now and then, so that it prints no faster than its output is taken.
    fn answer(&mut self, _: Vec<String>, _: &Context) -> Result<Vec<String>> {
        Ok(Vec::new())
    }

    /// The bytes come as the Latin-1 text that they spell.
    fn hear(&mut self, message: Vec<String>, _: &Context) {
        let [stream, text] = &message[..] else { return };
        let pipe = if stream == "errors" { &mut self.errors } else { &mut self.output };
        // The reader reports why it has stopped.
        let _ = pipe.write_all(&Vec::from_iter(text.chars().map(|it| it as u8)));
    }
}
