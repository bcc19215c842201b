//! The way that the streams of one run take: from its input, through filters, to its destinations.

use std::io::{self, Cursor, Read};
use std::path::PathBuf;
use std::thread;

use rant_engine::{At, Context, Level, Result};

use super::destination::{Destination, OutputFile};
use super::redirector::{Ends, Redirector, mapped_files};
use super::running::join;
use super::streams::in_native_lines;
use super::{Exit, Failure, Program, Sink, Streams};
use crate::charset::{Charset, native_bytes};
use crate::filters::{FilterChain, Filtering};
use crate::resource::Reader;

/// The redirection of one run.
pub(super) struct Route<'a> {
    pub(super) ends: Ends,
    pub(super) redirector: &'a Redirector,
    pub(super) source: Option<&'a str>,
    pub(super) build: &'a Context,
}

impl Route<'_> {
    pub(super) fn destination<'a>(
        &self,
        stream: &str,
        files: Vec<PathBuf>,
        property: Option<(&str, &'a mut Vec<u8>)>,
    ) -> Destination<'a> {
        let append = self.ends.append == Some(true);
        let verb = if append { "appended" } else { "redirected" };
        for file in &files {
            self.build.verbose(format_args!("{stream} {verb} to {}", file.display()));
        }
        if let Some((name, _)) = &property {
            self.build.verbose(format_args!("{stream} redirected to property: {name}"));
        }
        Destination {
            files: files.into_iter().map(|file| OutputFile::new(file, append)).collect(),
            property: property.map(|(_, bytes)| bytes),
            ..Destination::default()
        }
    }

    pub(super) fn input(&self) -> Result<Option<Reader>> {
        let Self { ends, redirector, source, build } = self;
        let files = mapped_files(&redirector.input_mapper, *source, ends.input.clone(), build)?;
        let input: Reader = if !files.is_empty() {
            build.verbose("Redirecting input from file");
            self.concatenated(&files)
        } else if let Some(text) = &ends.input_string {
            match redirector.log_input_string {
                Some(false) => build.verbose("Using input string"),
                _ => build.verbose(format_args!("Using input \"{text}\"")),
            }
            Box::new(Cursor::new(native_bytes(text).into_owned()))
        } else {
            return Ok(None);
        };
        self.filtered(input, &redirector.input_filter_chain, redirector.input_encoding).map(Some)
    }

    /// The content of `files`, up to the first that cannot be read.
    fn concatenated(&self, files: &[PathBuf]) -> Reader {
        let open = |path: &PathBuf| {
            let file = self.build.files().open(path).ok().filter(|_| !path.is_dir());
            if file.is_none() {
                self.build.error(format_args!("Failed to open {}", path.display()));
            }
            file
        };
        let empty: Reader = Box::new(io::empty());
        files.iter().map_while(open).fold(empty, |all, file| Box::new(all.chain(file)))
    }

    fn filtered(
        &self,
        stream: Reader,
        chains: &[FilterChain],
        to: Option<Charset>,
    ) -> Result<Reader> {
        let input = self.redirector.input_encoding.unwrap_or_default();
        let filtering = Filtering { chains, sets: &[], input, output: to.unwrap_or_default() };
        filtering.apply(stream, self.build)
    }

    pub(super) fn output_sink<'a>(&'a self, destination: Destination<'a>) -> Sink<'a> {
        let Redirector { output_filter_chain: chains, output_encoding: to, .. } = self.redirector;
        Box::new(move |stream| destination.take(self.filtered(stream, chains, *to)?, self.build))
    }

    pub(super) fn error_sink<'a>(&'a self, destination: Destination<'a>) -> Sink<'a> {
        let Redirector { error_filter_chain: chains, error_encoding: to, .. } = self.redirector;
        Box::new(move |stream| destination.take(self.filtered(stream, chains, *to)?, self.build))
    }

    /// Runs a program whose errors join its output.
    pub(super) fn run_merged(
        &self,
        execution: &dyn Program,
        streams: Streams<'_>,
    ) -> Result<Exit, Failure> {
        let Self { redirector, build, .. } = *self;
        let Streams { input, output, .. } = streams;
        if redirector.error_filter_chain.is_empty() && !redirector.always_log {
            // One pipe for both keeps them in the order in which they were written.
            let by_line: Sink<'_> = match redirector.binary_output {
                true => output,
                false => Box::new(|stream| output(in_native_lines(stream))),
            };
            return execution.run(Streams { input, output: by_line, error: None }, build);
        }
        let pipe =
            io::pipe().and_then(|(reader, writer)| Ok((reader, writer.try_clone()?, writer)));
        let (merged, first, second) = pipe.at("a pipe").map_err(Failure::Stream)?;
        let into =
            |funnel, log| Destination { funnel: Some(funnel), log, ..Destination::default() };
        let streams = Streams {
            input,
            output: Box::new(move |stream| into(first, None).take(stream, build)),
            error: Some(
                self.error_sink(into(second, redirector.always_log.then_some(Level::Warning))),
            ),
        };
        thread::scope(|scope| {
            let reader = scope.spawn(|| output(Box::new(merged)));
            let exit = execution.run(streams, build)?;
            join(reader).map(|()| exit).map_err(Failure::Stream)
        })
    }
}
