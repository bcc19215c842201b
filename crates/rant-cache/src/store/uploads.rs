//! Sends entries to the server while the build goes on.

use std::sync::Arc;
use std::sync::mpsc::{self, Sender};
use std::thread::{self, JoinHandle};

use parking_lot::Mutex;
use rant_fs::Sha256;

use super::local::{Kind, Local};
use super::server::Server;

/// How many uploads run at once.
const WORKERS: usize = 4;

type Upload = Box<dyn FnOnce() + Send>;

pub(super) struct Uploads {
    server: Arc<Server>,
    local: Arc<Local>,
    /// Each starts when it is first needed.
    workers: Mutex<[Option<Worker>; WORKERS]>,
}

struct Worker {
    queue: Sender<Upload>,
    thread: JoinHandle<()>,
}

impl Worker {
    fn start() -> Option<Self> {
        let (queue, uploads) = mpsc::channel::<Upload>();
        let work = move || uploads.into_iter().for_each(|upload| upload());
        Some(Self { queue, thread: thread::Builder::new().spawn(work).ok()? })
    }
}

impl Uploads {
    pub(super) fn new(server: Arc<Server>, local: Arc<Local>) -> Self {
        Self { server, local, workers: Mutex::default() }
    }

    pub(super) fn add(&self, key: Sha256, entry: Vec<u8>) {
        let server = Arc::clone(&self.server);
        self.enqueue(key, Box::new(move || server.push(key, &entry)));
    }

    /// Sends the local entry for `key` if the server lacks it. Until then it stays on the disk.
    pub(super) fn add_if_missing(&self, key: Sha256) {
        let (server, local) = (Arc::clone(&self.server), Arc::clone(&self.local));
        let upload = move || server.push_if_missing(key, || local.read(Kind::Entry, key));
        self.enqueue(key, Box::new(upload));
    }

    /// A key always goes to the same worker, so that its newest entry is the one that stays.
    fn enqueue(&self, key: Sha256, upload: Upload) {
        let mut workers = self.workers.lock();
        let worker = &mut workers[usize::from(key.0[0]) % WORKERS];
        *worker = worker.take().or_else(Worker::start);
        match worker {
            Some(worker) => _ = worker.queue.send(upload),
            None => upload(),
        }
    }

    /// Waits until all is sent, or the server is given up.
    pub(super) fn finish(&self) {
        self.server.start_awaiting();
        let workers = std::mem::take(&mut *self.workers.lock());
        for Worker { queue, thread } in workers.into_iter().flatten() {
            drop(queue);
            _ = thread.join();
        }
    }
}
