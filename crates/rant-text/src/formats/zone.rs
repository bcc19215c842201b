//! Time zones, by Java's ids and with Java's names.

use std::time::{SystemTime, UNIX_EPOCH};

use jiff::tz::{Offset, TimeZone};
use jiff::{Timestamp, ZonedDateTime};

use super::Length;

/// Java's ids that the time zone database lacks.
const SHORT_IDS: &str = "ACT=Australia/Darwin AET=Australia/Sydney \
    AGT=America/Argentina/Buenos_Aires ART=Africa/Cairo AST=America/Anchorage \
    BET=America/Sao_Paulo BST=Asia/Dhaka CAT=Africa/Harare CNT=America/St_Johns \
    CST=America/Chicago CTT=Asia/Shanghai EAT=Africa/Addis_Ababa ECT=Europe/Paris \
    IET=America/Indiana/Indianapolis IST=Asia/Kolkata JST=Asia/Tokyo MIT=Pacific/Apia \
    NET=Asia/Yerevan NST=Pacific/Auckland PLT=Asia/Karachi PNT=America/Phoenix \
    PRT=America/Puerto_Rico PST=America/Los_Angeles SST=Pacific/Guadalcanal VST=Asia/Ho_Chi_Minh";

/// Abbreviations, with their minutes east of Greenwich and their long names.
const NAMES: [(&str, i32, &str); 34] = [
    ("UTC", 0, "Coordinated Universal Time"),
    ("GMT", 0, "Greenwich Mean Time"),
    ("BST", 60, "British Summer Time"),
    ("WET", 0, "Western European Standard Time"),
    ("WEST", 60, "Western European Summer Time"),
    ("CET", 60, "Central European Standard Time"),
    ("CEST", 120, "Central European Summer Time"),
    ("EET", 120, "Eastern European Standard Time"),
    ("EEST", 180, "Eastern European Summer Time"),
    ("SAST", 120, "South Africa Standard Time"),
    ("MSK", 180, "Moscow Standard Time"),
    ("IST", 330, "India Standard Time"),
    ("HKT", 480, "Hong Kong Standard Time"),
    ("JST", 540, "Japan Standard Time"),
    ("KST", 540, "Korean Standard Time"),
    ("AWST", 480, "Australian Western Standard Time"),
    ("ACST", 570, "Australian Central Standard Time"),
    ("AEST", 600, "Australian Eastern Standard Time"),
    ("AEDT", 660, "Australian Eastern Daylight Time"),
    ("NZST", 720, "New Zealand Standard Time"),
    ("NZDT", 780, "New Zealand Daylight Time"),
    ("AST", -240, "Atlantic Standard Time"),
    ("ADT", -180, "Atlantic Daylight Time"),
    ("EST", -300, "Eastern Standard Time"),
    ("EDT", -240, "Eastern Daylight Time"),
    ("CST", -360, "Central Standard Time"),
    ("CST", 480, "China Standard Time"),
    ("CDT", -300, "Central Daylight Time"),
    ("MST", -420, "Mountain Standard Time"),
    ("MDT", -360, "Mountain Daylight Time"),
    ("PST", -480, "Pacific Standard Time"),
    ("PDT", -420, "Pacific Daylight Time"),
    ("AKST", -540, "Alaska Standard Time"),
    ("AKDT", -480, "Alaska Daylight Time"),
];

/// A time zone. The default is the system's.
#[derive(Clone, Debug, Default)]
pub struct Zone(Kind);

#[derive(Clone, Debug, Default)]
enum Kind {
    #[default]
    System,
    Greenwich,
    Rules(TimeZone),
}

impl Zone {
    /// Coordinated Universal Time.
    pub const UTC: Self = Self(Kind::Rules(TimeZone::UTC));
    /// Greenwich Mean Time, which differs from that only in its name.
    pub const GMT: Self = Self(Kind::Greenwich);

    /// The zone that Java knows by this id, such as `Europe/Paris`, `PST` or `GMT+2`.
    pub fn find(id: &str) -> Option<Self> {
        if id == "GMT" {
            return Some(Self::GMT);
        }
        if let Some(offset) = id.strip_prefix("GMT") {
            let (seconds, _) = read_custom_offset(offset).filter(|(_, rest)| rest.is_empty())?;
            return Some(Self(Kind::Rules(TimeZone::fixed(Offset::from_seconds(seconds).ok()?))));
        }
        let long = SHORT_IDS.split(' ').find_map(|it| it.strip_prefix(id)?.strip_prefix('='));
        let id = long.unwrap_or(id);
        let rules = TimeZone::get(id).ok().filter(|it| it.iana_name() == Some(id))?;
        Some(Self(Kind::Rules(rules)))
    }

    /// Its offsets through the years.
    pub fn rules(&self) -> TimeZone {
        match &self.0 {
            Kind::System => TimeZone::try_system().unwrap_or(TimeZone::UTC),
            Kind::Greenwich => TimeZone::UTC,
            Kind::Rules(rules) => rules.clone(),
        }
    }

    /// What clocks in this zone show at `time`.
    pub fn at(&self, time: SystemTime) -> ZonedDateTime {
        let limit = if time < UNIX_EPOCH { Timestamp::MIN } else { Timestamp::MAX };
        Timestamp::try_from(time).unwrap_or(limit).to_zoned_datetime(self.rules())
    }

    pub(super) fn name_at(&self, time: &ZonedDateTime, length: Length) -> String {
        let is_long = length == Length::Long;
        let info = time.time_zone().to_offset_info(time.timestamp());
        let short = if matches!(self.0, Kind::Greenwich) { "GMT" } else { info.abbreviation() };
        let minutes = time.offset().seconds() / 60;
        match NAMES.iter().find(|it| (it.0, it.1) == (short, minutes)) {
            Some(&(.., long)) if is_long => long.to_owned(),
            _ if !is_long && short.starts_with(char::is_alphabetic) => short.to_owned(),
            _ => time.strftime("GMT%:z").to_string(),
        }
    }
}

/// The seconds east of Greenwich that `text` starts by giving, and the rest of it.
/// `iso_width` is the number of `X`s in the pattern.
pub(super) fn read_offset(text: &str, iso_width: Option<usize>) -> Option<(i32, &str)> {
    match iso_width {
        Some(_) if text.starts_with('Z') => Some((0, &text[1..])),
        Some(width) => {
            let length = ["+01", "+0100", "+01:00"][width - 1].len();
            let (offset, rest) = text.split_at_checked(length)?;
            read_custom_offset(offset).filter(|it| it.1.is_empty()).map(|it| (it.0, rest))
        }
        None => read_custom_offset(text.strip_prefix("GMT").unwrap_or(text)).or_else(|| {
            let names = NAMES.iter().flat_map(|&(short, east, long)| [(long, east), (short, east)]);
            names.into_iter().find_map(|(name, east)| {
                let (start, rest) = text.split_at_checked(name.len())?;
                start.eq_ignore_ascii_case(name).then_some((east * 60, rest))
            })
        }),
    }
}

/// Reads `+h`, `+hh`, `+hhmm` or `+h:mm`.
fn read_custom_offset(text: &str) -> Option<(i32, &str)> {
    fn number(text: &str, most: usize) -> Option<(i32, usize, &str)> {
        let length = text.bytes().take(most).take_while(u8::is_ascii_digit).count();
        Some((text[..length].parse().ok()?, length, &text[length..]))
    }
    let sign = if text.starts_with('-') { -60 } else { 60 };
    let (hours, minutes, rest) = match number(text.strip_prefix(['+', '-'])?, 4)? {
        (both, 3.., rest) => (both / 100, both % 100, rest),
        (hours, _, rest) => match rest.strip_prefix(':').and_then(|it| number(it, 2)) {
            Some((minutes, 2, rest)) => (hours, minutes, rest),
            _ => (hours, 0, rest),
        },
    };
    (hours < 24 && minutes < 60).then_some((sign * (hours * 60 + minutes), rest))
}
