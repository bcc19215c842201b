//! Runs a program with its streams led where its task says.

use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::PathBuf;
use std::thread;

use rant_engine::{At, Context, Element, Level, Result, bail};

use super::destination::{Destination, OutputFile};
use super::execution::join;
use super::redirector::{Ends, Redirector, mapped_files};
use super::streams::WholeLines;
use super::{Execution, Exit, Failure, Sink, Streams};
use crate::charset::Charset;
use crate::filters::{FilterChain, Filtering};
use crate::resource::Reader;

/// A task's attributes for input and output, and its `<redirector>`. Flatten it.
#[derive(Element, Default)]
#[element(validate = Self::has_one_redirector)]
pub struct Redirection {
    #[element(flatten)]
    ends: Ends,
    /// Whether the output is thrown away, and the errors unless they go elsewhere.
    discard_output: bool,
    /// Whether the errors are thrown away.
    discard_error: bool,
    /// Finer control of the streams.
    #[element(child)]
    redirector: Vec<Redirector>,
}

/// What programs have written for `outputproperty` and `errorproperty`.
#[derive(Default)]
pub struct Captured {
    output: Vec<u8>,
    error: Vec<u8>,
}

impl Redirection {
    fn has_one_redirector(&self) -> Result<()> {
        if self.redirector.len() > 1 {
            bail!("cannot have > 1 nested <redirector>s");
        }
        Ok(())
    }

    /// Fails if a program that is spawned is also redirected, or otherwise `is_awaited`.
    pub fn check_spawn(&self, is_awaited: bool, build: &Context) -> Result<()> {
        if is_awaited || self.ends.is_given() || !self.redirector.is_empty() {
            let explain = |line| build.log_unlabelled(Level::Error, line);
            explain("spawn does not allow attributes related to input, output, error, result");
            explain("spawn also does not allow timeout");
            explain("finally, spawn is not compatible with a nested I/O <redirector>");
            bail!(
                "You have used an attribute or nested element which is not compatible with spawn"
            );
        }
        Ok(())
    }

    /// Whether later programs add to the files and properties.
    pub fn appends(&self) -> bool {
        self.ends().append == Some(true)
    }

    /// Runs the program, and sets the properties that take its streams.
    pub fn run(&self, execution: &Execution, build: &Context) -> Result<Exit, Failure> {
        let mut captured = Captured::default();
        let exit = self.run_on(None, execution, &mut captured, build)?;
        let Ends { output_property, error_property, .. } = self.ends();
        match output_property.or(error_property) {
            Some(name) if self.appends() => build.remark(format_args!(
                "`{name}` stays unset, as in Ant: only <apply> sets a property with append=\"true\""
            )),
            _ => self.set_properties(&captured, build).map_err(Failure::Stream)?,
        }
        Ok(exit)
    }

    /// Runs one of several programs. The mappers get the name of its `source`.
    pub fn run_on(
        &self,
        source: Option<&str>,
        execution: &Execution,
        captured: &mut Captured,
        build: &Context,
    ) -> Result<Exit, Failure> {
        let plain = Redirector::default();
        let redirector = self.redirector.first().unwrap_or(&plain);
        let route = Route { ends: self.ends(), redirector, source, build };
        let (mut output, mut error) =
            self.destinations(&route, captured).map_err(Failure::Stream)?;
        let input = route.input().map_err(Failure::Stream)?;
        build.verbose(execution);
        if redirector.create_empty_files != Some(false) {
            for file in output.files.iter_mut().chain(error.iter_mut().flat_map(|it| &mut it.files))
            {
                file.open().map_err(Failure::NotStarted)?;
            }
        }
        let streams = Streams { input, output: route.output_sink(output), error: None };
        match error {
            Some(error) => {
                execution.run(Streams { error: Some(route.error_sink(error)), ..streams }, build)
            }
            None => route.run_merged(execution, streams),
        }
    }

    /// Sets `outputproperty` and `errorproperty`.
    pub fn set_properties(&self, captured: &Captured, build: &Context) -> Result<()> {
        let Ends { output_property, error_property, .. } = self.ends();
        for (name, bytes) in
            [(output_property, &captured.output), (error_property, &captured.error)]
        {
            if let Some(name) = name {
                let text = String::from_utf8_lossy(bytes).replace("\r\n", "\n").replace('\r', "\n");
                build.set_property(&name, text.strip_suffix('\n').unwrap_or(&text))?;
            }
        }
        Ok(())
    }

    fn ends(&self) -> Ends {
        self.redirector.first().map(|it| it.ends.clone()).unwrap_or_default().or(self.ends.clone())
    }

    /// Where the output goes, and where the errors go unless they join it.
    fn destinations<'a>(
        &self,
        route: &Route<'_>,
        captured: &'a mut Captured,
    ) -> Result<(Destination<'a>, Option<Destination<'a>>)> {
        let Route { ends, redirector, source, build } = route;
        let files = mapped_files(&redirector.output_mapper, *source, ends.output.clone(), build)?;
        let property = ends.output_property.as_deref().zip(Some(&mut captured.output));
        let is_stored = !files.is_empty() || property.is_some();
        if self.discard_output {
            if is_stored {
                bail!("Cant discard output when output or outputProperty are set");
            }
            build.verbose("Discarding output");
        }
        let mut output = route.destination("Output", files, property);
        let is_logged = redirector.always_log || !is_stored && !self.discard_output;
        output.log = is_logged.then_some(Level::Info);

        let files = mapped_files(&redirector.error_mapper, *source, ends.error.clone(), build)?;
        let property = ends.error_property.as_deref().zip(Some(&mut captured.error));
        let is_stored = !files.is_empty() || property.is_some();
        let is_apart = is_stored || ends.log_error == Some(true);
        if self.discard_error {
            if is_apart {
                bail!("Cant discard error output when error, errorProperty or logError are set");
            }
            build.verbose("Discarding error output");
        }
        let mut error = route.destination("Error", files, property);
        let is_logged = redirector.always_log || !is_stored && !self.discard_error;
        error.log = is_logged.then_some(Level::Warning);
        Ok((output, (is_apart || self.discard_error).then_some(error)))
    }
}

/// The redirection of one run.
struct Route<'a> {
    ends: Ends,
    redirector: &'a Redirector,
    source: Option<&'a str>,
    build: &'a Context,
}

impl Route<'_> {
    fn destination<'a>(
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

    fn input(&self) -> Result<Option<Reader>> {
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
            Box::new(Cursor::new(text.clone()))
        } else {
            return Ok(None);
        };
        self.filtered(input, &redirector.input_filter_chain, redirector.input_encoding).map(Some)
    }

    /// The content of `files`, up to the first that cannot be read.
    fn concatenated(&self, files: &[PathBuf]) -> Reader {
        let open = |path: &PathBuf| {
            let file = File::open(path).ok().filter(|_| !path.is_dir());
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

    fn output_sink<'a>(&'a self, destination: Destination<'a>) -> Sink<'a> {
        let Redirector { output_filter_chain: chains, output_encoding: to, .. } = self.redirector;
        Box::new(move |stream| destination.take(self.filtered(stream, chains, *to)?, self.build))
    }

    fn error_sink<'a>(&'a self, destination: Destination<'a>) -> Sink<'a> {
        let Redirector { error_filter_chain: chains, error_encoding: to, .. } = self.redirector;
        Box::new(move |stream| destination.take(self.filtered(stream, chains, *to)?, self.build))
    }

    /// Runs a program whose errors join its output.
    fn run_merged(&self, execution: &Execution, streams: Streams<'_>) -> Result<Exit, Failure> {
        let Self { redirector, build, .. } = *self;
        let Streams { input, output, .. } = streams;
        if redirector.error_filter_chain.is_empty() && !redirector.always_log {
            // One pipe for both keeps them in the order in which they were written.
            let by_line: Sink<'_> = match redirector.binary_output {
                true => output,
                false => Box::new(|stream| output(Box::new(WholeLines::new(stream)))),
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
