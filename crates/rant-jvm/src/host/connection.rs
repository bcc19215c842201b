//! Calls over one channel, from many threads and to any depth.

use std::collections::HashMap;
use std::io::{BufReader, Read, Write};
use std::sync::{Arc, mpsc};
use std::thread::{self, ThreadId};

use parking_lot::Mutex;

use super::frame::{ANYONE, Frame, Kind};
use super::lanes;

/// The other side is gone.
#[derive(Debug)]
pub(crate) struct Lost;

/// What hears the messages that come while a call runs. Only a `Call` gets its answer sent.
pub(crate) type Hear<'a> = dyn FnMut(Kind, Vec<String>) -> Result<Vec<String>, String> + 'a;

pub(crate) struct Connection {
    sink: Mutex<Box<dyn Write + Send>>,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    lost: bool,
    last_address: u32,
    mailboxes: HashMap<u32, mpsc::Sender<Frame>>,
    /// For each thread that is in a call, where a further call must go: to the Java mailbox that
    /// waits for its answer, or to anyone if none does.
    busy: HashMap<ThreadId, u32>,
}

impl Connection {
    pub(crate) fn open(
        source: impl Read + Send + 'static,
        sink: impl Write + Send + 'static,
    ) -> std::io::Result<Arc<Self>> {
        let connection =
            Arc::new(Self { sink: Mutex::new(Box::new(sink)), state: Mutex::default() });
        let listener = Arc::clone(&connection);
        thread::Builder::new().name("jvm".into()).spawn(move || listener.deliver(source))?;
        Ok(connection)
    }

    fn deliver(&self, source: impl Read) {
        let mut source = BufReader::with_capacity(64 << 10, source);
        while let Ok(frame) = Frame::read(&mut source) {
            let undelivered = match self.state.lock().mailboxes.get(&frame.to) {
                Some(mailbox) => mailbox.send(frame).err().map(|refused| refused.0),
                None => Some(frame),
            };
            undelivered.into_iter().for_each(|frame| self.refuse(&frame));
        }
        let mut state = self.state.lock();
        state.lost = true;
        state.mailboxes.clear();
    }

    /// Answers a Java thread that has outlived its call.
    fn refuse(&self, frame: &Frame) {
        if frame.kind == Kind::Call {
            let why = "the task that started this thread has ended".to_owned();
            let _ = self.send(&Frame::to(frame.from, Kind::Fail, vec![why]));
        }
    }

    fn send(&self, frame: &Frame) -> Result<(), Lost> {
        frame.write(&mut *self.sink.lock()).map_err(|_| Lost)
    }

    pub(crate) fn is_lost(&self) -> bool {
        self.state.lock().lost
    }

    /// Closes this direction of the channel.
    pub(crate) fn hang_up(&self) {
        *self.sink.lock() = Box::new(std::io::sink());
    }

    /// Makes a call on a new Java thread, and returns the `Return` or `Fail` that ends it.
    pub(crate) fn call(&self, words: Vec<String>, hear: &mut Hear<'_>) -> Result<Frame, Lost> {
        self.call_to(ANYONE, words, hear, &|| ())
    }

    /// Makes a call on this thread's own Java thread. `before_waiting` runs whenever all that has
    /// come so far is heard.
    pub(crate) fn call_in_lane(
        &self,
        words: Vec<String>,
        hear: &mut Hear<'_>,
        before_waiting: &dyn Fn(),
    ) -> Result<Frame, Lost> {
        self.call_to(lanes::own(), words, hear, before_waiting)
    }

    fn call_to(
        &self,
        receiver: u32,
        words: Vec<String>,
        hear: &mut Hear<'_>,
        before_waiting: &dyn Fn(),
    ) -> Result<Frame, Lost> {
        let (sender, mailbox) = mpsc::channel();
        let mut state = self.state.lock();
        if state.lost {
            return Err(Lost);
        }
        state.last_address += 1;
        let from = state.last_address;
        state.mailboxes.insert(from, sender);
        let outer = state.busy.insert(thread::current().id(), ANYONE);
        drop(state);

        let request = Frame { kind: Kind::Call, to: outer.unwrap_or(receiver), from, words };
        let end = self.send(&request).and_then(|()| self.exchange(&mailbox, hear, before_waiting));
        self.state.lock().mailboxes.remove(&from);
        self.direct_calls(outer);
        mailbox.try_iter().for_each(|late| self.refuse(&late));
        end
    }

    /// Says where this thread's calls go from now on; `None` if it is in no call.
    fn direct_calls(&self, receiver: Option<u32>) {
        let (busy, thread) = (&mut self.state.lock().busy, thread::current().id());
        match receiver {
            Some(receiver) => busy.insert(thread, receiver),
            None => busy.remove(&thread),
        };
    }

    fn exchange(
        &self,
        mailbox: &mpsc::Receiver<Frame>,
        hear: &mut Hear<'_>,
        before_waiting: &dyn Fn(),
    ) -> Result<Frame, Lost> {
        loop {
            let frame = mailbox.try_recv().or_else(|_| {
                before_waiting();
                mailbox.recv().map_err(|_| Lost)
            })?;
            match frame.kind {
                Kind::Return | Kind::Fail => return Ok(frame),
                Kind::Note => drop(hear(Kind::Note, frame.words)),
                Kind::Call => {
                    self.direct_calls(Some(frame.from));
                    let answer = hear(Kind::Call, frame.words);
                    self.direct_calls(Some(ANYONE));
                    self.send(&match answer {
                        Ok(words) => Frame::to(frame.from, Kind::Return, words),
                        Err(message) => Frame::to(frame.from, Kind::Fail, vec![message]),
                    })?;
                }
            }
        }
    }
}
