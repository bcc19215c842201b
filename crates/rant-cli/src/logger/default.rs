//! Ant's log.

use rant_engine::{Context, Event, Level, Listener};

use crate::args::Args;
use crate::console::{Console, Stream};

pub(crate) struct DefaultLogger {
    console: Console,
    level: Level,
    silent: bool,
    labels: bool,
}

impl DefaultLogger {
    pub(crate) fn new(args: &Args, console: &Console) -> Self {
        let level = if args.silent { Level::Warning } else { args.level() };
        let labels = !args.emacs && !args.silent;
        Self { console: console.clone(), level, silent: args.silent, labels }
    }
}

impl Listener for DefaultLogger {
    fn on(&self, event: Event<'_>, build: &Context) {
        match event {
            Event::TargetStarted(target) if self.level >= Level::Info => {
                self.console.line(Stream::Out, format_args!("\n{}:", target.name()));
            }
            Event::Message(level, text) => {
                let stream = if level == Level::Error { Stream::Err } else { Stream::Out };
                let Some(task) = build.task_name().filter(|_| self.labels) else {
                    return self.console.line(stream, text);
                };
                let label = format!("[{task}] ");
                let text = text.replace("\r\n", "\n").replace('\r', "\n");
                let lines: Vec<_> = text.lines().map(|it| format!("{label:>12}{it}")).collect();
                match lines.is_empty() {
                    true => self.console.line(stream, format_args!("{label:>12}")),
                    false => self.console.line(stream, lines.join("\n")),
                }
            }
            Event::Remark(text) => self.console.line(Stream::Err, format_args!("rant: {text}")),
            Event::BuildFinished(Ok(()), _) if self.silent => {}
            Event::BuildFinished(Ok(()), time) => self.console.line(
                Stream::Out,
                format_args!("\nBUILD SUCCESSFUL\nTotal time: {} seconds", time.as_secs()),
            ),
            Event::BuildFinished(Err(error), time) => self.console.line(
                Stream::Err,
                format_args!("\nBUILD FAILED\n{error}\n\nTotal time: {} seconds", time.as_secs()),
            ),
            _ => {}
        }
    }

    fn level(&self) -> Level {
        self.level
    }
}
