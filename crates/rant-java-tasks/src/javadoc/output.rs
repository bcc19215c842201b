//! What `javadoc` prints, without most of its "Generating" lines.

use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::Mutex;
use rant_engine::{At, Context, Level};
use rant_jvm::{Callbacks, Stream};
use rant_types::charset::native_text;
use rant_types::process::{Sink, Streams, for_each_line};

#[derive(Default)]
pub(super) struct Output {
    /// The last page that was announced. It is shown if a message about it follows.
    page: Mutex<Option<String>>,
    warned: AtomicBool,
}

impl Output {
    fn take(&self, stream: Stream, line: &str, build: &Context) {
        // Ant overlooks a count of ten or more, and builds that pass with it must pass here.
        let is_count = |count: &str| matches!(count.as_bytes(), [b'0'..=b'9']);
        let warns = line.trim_end_matches('s').strip_suffix(" warning").is_some_and(is_count);
        self.warned.fetch_or(warns, Ordering::Relaxed);
        if stream == Stream::Err {
            return build.warn(line);
        }
        let mut page = self.page.lock();
        let announces = line.starts_with("Generating ");
        if let Some(page) = page.take() {
            let is_routine = announces || line.starts_with("Building ");
            build.log(if is_routine { Level::Verbose } else { Level::Info }, page);
        }
        if announces { *page = Some(line.to_owned()) } else { build.info(line) }
    }

    pub(super) fn streams<'a>(&'a self, build: &'a Context) -> Streams<'a> {
        let sink = |stream| -> Sink<'a> {
            Box::new(move |bytes| {
                for_each_line(bytes, |line| self.take(stream, &native_text(line), build))
                    .at("javadoc's output")
            })
        };
        Streams { input: None, output: sink(Stream::Out), error: Some(sink(Stream::Err)) }
    }

    /// Whether the tool gave warnings.
    pub(super) fn finish(self, build: &Context) -> bool {
        self.page.into_inner().inspect(|page| build.verbose(page));
        self.warned.into_inner()
    }
}

impl Callbacks for &Output {
    fn print(&mut self, stream: Stream, line: &str, build: &Context) {
        self.take(stream, line, build);
    }
}
