//! `XmlLogger`: the whole build as one document, written when the build ends.

use std::fs;
use std::sync::Arc;
use std::thread::{self, ThreadId};
use std::time::Instant;

use parking_lot::Mutex;
use rant_engine::{At, Choice, Context, Error, Event, Level, Listener, Node, Result};
use rant_text::xml::{attribute, cdata};

use super::{Streams, time};

pub(super) struct XmlLogger {
    /// Where a logger writes. A listener has none, and writes a file.
    streams: Option<Streams>,
    level: Level,
    /// The build, then the targets and tasks that are running, oldest first.
    open: Mutex<Vec<Open>>,
}

struct Open {
    task: Option<Arc<Node>>,
    thread: ThreadId,
    started: Instant,
    /// Finished children: each line of markup, and how deep it lies below this element.
    content: Vec<(usize, String)>,
}

impl Open {
    fn new(task: Option<&Arc<Node>>) -> Self {
        let (thread, started) = (thread::current().id(), Instant::now());
        Self { task: task.cloned(), thread, started, content: Vec::new() }
    }

    fn close(self, tag: &str, attributes: &[(&str, &str)]) -> Vec<(usize, String)> {
        let time = time::elapsed(self.started.elapsed());
        let written = |(name, value): &(&str, &str)| format!(" {name}=\"{}\"", attribute(value));
        let attributes: String =
            attributes.iter().chain(&[("time", &*time)]).map(written).collect();
        if self.content.is_empty() {
            return vec![(0, format!("<{tag}{attributes} />"))];
        }
        let mut lines = vec![(0, format!("<{tag}{attributes}>"))];
        lines.extend(self.content.into_iter().map(|(depth, line)| (depth + 1, line)));
        lines.push((0, format!("</{tag}>")));
        lines
    }
}

impl XmlLogger {
    pub(super) fn new(streams: Option<Streams>, level: Level) -> Self {
        Self { streams, level, open: Mutex::new(vec![Open::new(None)]) }
    }

    fn message(&self, level: Level, message: &str, build: &Context) {
        let mut open = self.open.lock();
        let is_speaker =
            |it: &Open| it.task.as_ref().map(Arc::as_ptr) == build.task().map(Arc::as_ptr);
        let speaker = open.iter().rposition(is_speaker).unwrap_or_default();
        let priority = match level {
            Level::Warning => "warn",
            Level::Verbose => "debug",
            other => other.word(),
        };
        let markup =
            |line| (0, format!("<message priority=\"{priority}\">{}</message>", cdata(line)));
        open[speaker].content.extend(rant_types::log::lines(message).map(markup));
    }

    /// Ends this thread's newest element. A task lies in its target, and a target in its caller.
    fn close(&self, tag: &str, attributes: &[(&str, &str)]) {
        let (mut open, thread) = (self.open.lock(), thread::current().id());
        let Some(at) = open.iter().rposition(|it| it.thread == thread).filter(|&at| at > 0) else {
            return;
        };
        let finished = open.remove(at);
        let can_hold = |it: &Open| finished.task.is_none() || it.task.is_none();
        let parent = (open.iter().rposition(|it| can_hold(it) && it.thread == thread))
            .or_else(|| open.iter().rposition(can_hold));
        open[parent.unwrap_or_default()].content.extend(finished.close(tag, attributes));
    }

    fn write(&self, error: Option<&Error>, build: &Context) -> Result<()> {
        let mut root = std::mem::replace(&mut self.open.lock()[0], Open::new(None));
        let error = error.map(Error::to_string);
        let trace =
            |error| (0, format!("<stacktrace>{}</stacktrace>", cdata(&format!("{error}\n"))));
        root.content.extend(error.as_ref().map(trace));
        let mut document = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".to_owned();
        match build.property("ant.XmlLogger.stylesheet.uri")?.as_deref().unwrap_or("log.xsl") {
            "" => {}
            uri => {
                document +=
                    &format!("<?xml-stylesheet type=\"text/xsl\" href=\"{}\"?>\n\n", attribute(uri))
            }
        }
        for (depth, line) in
            root.close("build", error.as_deref().map(|it| ("error", it)).as_slice())
        {
            document.extend([&"\t".repeat(depth), &line, "\n"]);
        }
        match &self.streams {
            Some(streams) => streams.console.data(streams.out, document.trim_end()),
            None => {
                let file = build.property("XmlLogger.file")?.unwrap_or("log.xml".into());
                fs::write(&*file, document).at(&*file)?;
            }
        }
        Ok(())
    }
}

impl Listener for XmlLogger {
    fn on(&self, event: Event<'_>, build: &Context) {
        match event {
            Event::TargetStarted(_) => self.open.lock().push(Open::new(None)),
            Event::TaskStarted => self.open.lock().push(Open::new(build.task())),
            Event::TargetFinished(target, _) => self.close("target", &[("name", target.name())]),
            Event::TaskFinished(_) => {
                let location = build.location().map(|it| format!("{it}: ")).unwrap_or_default();
                let name = build.task_name().unwrap_or_default();
                self.close("task", &[("location", &location), ("name", name)]);
            }
            Event::Message(level, text) => self.message(level, text, build),
            Event::Remark(text) => self.streams.iter().for_each(|it| it.console.remark(text)),
            Event::BuildFinished(outcome, _) => {
                if let Err(error) = self.write(outcome.err(), build) {
                    build.remark(format_args!("the XML log was not written: {error}"));
                }
            }
            _ => {}
        }
    }

    fn level(&self) -> Level {
        self.level
    }
}
