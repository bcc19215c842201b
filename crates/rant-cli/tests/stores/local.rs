//! The store on this machine.

use std::fs;

use crate::checkout::Checkout;

#[test]
fn a_damaged_store_costs_one_remark_and_heals() {
    let damages: [fn(&mut Vec<u8>); 3] =
        [|it| it[0] ^= 1, |it| it.truncate(it.len() / 2), Vec::clear];
    let checkout = Checkout::new();
    checkout.build("").restored(0);
    for damage in damages {
        for file in checkout.stored() {
            let mut content = fs::read(&file).unwrap();
            damage(&mut content);
            fs::write(file, content).unwrap();
        }
        checkout.build("").remarked("had a damaged file", 0);
        checkout.build("").restored(2);
    }
}

#[test]
fn a_write_that_fails_costs_one_remark_and_leaves_no_part() {
    let checkout = Checkout::new();
    // This is just what `ulimit -f 8` allows, so the outputs fit and their entries do not.
    for name in ["a.txt", "b.txt"] {
        fs::write(checkout.path(name), [b'x'; 4096]).unwrap();
    }
    checkout.shell("ulimit -f 8; rant --cache").remarked("written to: File too large", 0);
    checkout.build("").restored(0);
}

#[test]
fn a_folder_that_cannot_be_made_costs_one_remark() {
    let checkout = Checkout::new();
    fs::write(checkout.path("cache"), "").unwrap();
    checkout.build("").remarked("Not a directory", 0);
}

#[test]
fn builds_that_run_at_once_share_a_store() {
    let first = Checkout::new();
    let shared = || Checkout::new().with("RANT_CACHE_DIR", first.path("cache").to_str().unwrap());
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert_eq!(shared().build("").stderr.lines().count(), 1));
        }
    });
    first.build("").restored(2);
}

#[test]
fn the_limit_holds() {
    let checkout = Checkout::new().with("RANT_CACHE_SIZE", "40K");
    checkout.shell("for n in 1 2 3 4 5 6 7 8 9 10; do echo $n > a.txt; rant --cache; done");
    let stored = checkout.stored().len();
    assert!((9..=11).contains(&stored), "{stored} files, with the counter");
    // The other task's result is the oldest, but has been used all along.
    checkout.build("").restored(2);
    checkout.build("--cache-size 8K").restored(2);
    assert_eq!(checkout.stored().len(), 3);
    fs::write(checkout.path("a.txt"), [b'x'; 50_000]).unwrap();
    checkout.build("").remarked("too small for a result", 1);
}
