//! Seeded bodies for those types. Keys are written in the order that a client would give them.

use serde_json::json;

const WORDS: &str = "a an the to of in on at by we it is as if so up you and for but not can may now how one two all any out who \
    new old see use say get put run set try with from that this what when then than them some more most make take give find \
    know need will time work part place again about after first other which where would small large under water Straße déjà \
    mañana 大阪";

const SNIPPET: &str = "```\nfor row in rows[\"all\"] {\n\tprint(\"ok\")\n}\n```";

/// An xorshift generator.
pub struct Writer {
    state: u64,
    words: Vec<&'static str>,
}

fn object(members: impl IntoIterator<Item = (impl AsRef<str>, String)>) -> String {
    let members = members.into_iter().map(|(key, value)| format!("{}:{value}", json!(key.as_ref())));
    format!("{{{}}}", members.collect::<Vec<_>>().join(","))
}

fn array(count: usize, item: impl FnMut(usize) -> String) -> String {
    format!("[{}]", (0..count).map(item).collect::<Vec<_>>().join(","))
}

fn quoted(text: impl AsRef<str>) -> String {
    json!(text.as_ref()).to_string()
}

impl Writer {
    pub fn new(seed: u64) -> Self {
        Self { state: seed.wrapping_mul(0x2545_f491_4f6c_dd1d) | 1, words: WORDS.split(' ').collect() }
    }

    fn below(&mut self, bound: u64) -> u64 {
        self.state ^= self.state << 13;
        self.state ^= self.state >> 7;
        self.state ^= self.state << 17;
        (self.state >> 11) % bound
    }

    /// From -1 to 1.
    fn signed(&mut self) -> f64 {
        self.below(1 << 40) as f64 / (1_u64 << 39) as f64 - 1.0
    }

    fn word(&mut self, among: usize) -> &'static str {
        let nth = self.below(among.min(self.words.len()) as u64);
        self.words[nth as usize]
    }

    fn words(&mut self, count: u64) -> String {
        (0..count).map(|_| self.word(usize::MAX)).collect::<Vec<_>>().join(" ")
    }

    fn name(&mut self) -> String {
        format!("{}_{}", self.word(64), self.word(64))
    }

    fn hash(&mut self) -> String {
        quoted((0..4).map(|_| format!("{:08x}", self.below(1 << 32))).collect::<String>())
    }

    fn prose(&mut self, paragraphs: usize) -> String {
        let paragraph = |_| match self.below(90) {
            ..20 => SNIPPET.to_owned(),
            count => self.words(count),
        };
        quoted((0..paragraphs).map(paragraph).collect::<Vec<_>>().join("\n\n"))
    }

    pub fn chat(&mut self) -> String {
        let messages = array(24, |nth| {
            let (role, content) = match nth % 4 {
                0 => ("user", self.prose(1)),
                2 => ("user", array(1, |_| object([("type", quoted("text")), ("text", self.prose(2))]))),
                _ => ("assistant", self.prose(4)),
            };
            object([("role", quoted(role)), ("content", content)])
        });
        let tools = array(6, |_| self.tool());
        object([
            ("model", quoted("medium")),
            ("messages", messages),
            ("tools", tools),
            ("temperature", "0.2".into()),
            ("stream", "true".into()),
        ])
    }

    fn tool(&mut self) -> String {
        let names: Vec<_> = (0..5).map(|nth| format!("{}{nth}", self.name())).collect();
        let property = |name| (name, object([("type", quoted("string")), ("description", quoted(self.words(10)))]));
        let properties = object(names.iter().map(property));
        let schema = object([
            ("type", quoted("object")),
            ("properties", properties),
            ("required", json!(names[..2]).to_string()),
        ]);
        object([("name", quoted(self.name())), ("description", quoted(self.words(25))), ("parameters", schema)])
    }

    /// An object that has these members, and many links and counts that nobody reads.
    fn padded(&mut self, own: Vec<(&str, String)>, links: usize, counts: usize) -> String {
        let mut members: Vec<_> = own.into_iter().map(|(key, value)| (key.to_owned(), value)).collect();
        for nth in 0..links {
            members.push((
                format!("{}{nth}_url", self.name()),
                quoted(format!("https://code.example.net/v2/teams/web/{}/all", self.name())),
            ));
        }
        members.extend((0..counts).map(|nth| (format!("{}{nth}_count", self.name()), self.below(9000).to_string())));
        object(members)
    }

    fn person(&mut self) -> String {
        let own = vec![
            ("handle", quoted(self.name())),
            ("id", self.below(1 << 27).to_string()),
            ("key", self.hash()),
            ("staff", "false".into()),
        ];
        self.padded(own, 10, 0)
    }

    fn project(&mut self) -> String {
        let (id, owner, tags) = (self.below(1 << 30).to_string(), self.person(), array(5, |_| quoted(self.name())));
        let own = vec![
            ("id", id),
            ("path", quoted("web/shop")),
            ("hidden", "false".into()),
            ("owner", owner),
            ("about", "null".into()),
            ("tags", tags),
        ];
        self.padded(own, 40, 12)
    }

    fn revision(&mut self) -> String {
        object([
            ("branch", quoted(self.name())),
            ("hash", self.hash()),
            ("author", self.person()),
            ("project", self.project()),
        ])
    }

    pub fn webhook(&mut self) -> String {
        let (title, text, author) = (quoted(self.words(8)), self.prose(3), self.person());
        let review = object([
            ("number", "204".into()),
            ("title", title),
            ("text", text),
            ("author", author),
            ("source", self.revision()),
            ("target", self.revision()),
        ]);
        object([
            ("action", quoted("merged")),
            ("review", review),
            ("project", self.project()),
            ("sender", self.person()),
        ])
    }

    /// Singles that were widened to doubles, as Python writes them, and so have about 17 digits.
    pub fn vectors(&mut self) -> String {
        let points = array(32, |id| {
            let vector = array(768, |_| {
                json!(f64::from(((self.signed() + self.signed() + self.signed()) / 20.0) as f32)).to_string()
            });
            let payload = object([("title", quoted(self.words(6))), ("year", (2000 + id).to_string())]);
            object([("id", id.to_string()), ("vector", vector), ("payload", payload)])
        });
        object([("points", points)])
    }

    pub fn coordinates(&mut self) -> String {
        let features = array(20, |_| {
            let coordinates =
                array(200, |_| array(2, |axis| json!((self.signed() * [180e6, 90e6][axis]).round() / 1e6).to_string()));
            object([("name", quoted(self.words(2))), ("coordinates", coordinates)])
        });
        object([("features", features)])
    }

    pub fn events(&mut self) -> String {
        object([("events", array(300, |_| self.event()))])
    }

    fn event(&mut self) -> String {
        let labels = object((0..3).map(|nth| (format!("{}{nth}", self.name()), quoted(self.name()))));
        let common = vec![
            ("id", self.hash()),
            ("at", (1_800_000_000_000 + self.below(1 << 30)).to_string()),
            ("labels", labels),
        ];
        let (kind, mut number) = (|name| vec![("kind", quoted(name))], |bound| self.below(bound).to_string());
        object(match &*number(3) {
            "0" => [kind("tap"), common, vec![("x", number(2000)), ("y", number(2000))]].concat(),
            // Some clients write the tag last.
            "1" => [common, vec![("cents", number(100_000)), ("currency", quoted("NOK"))], kind("payment")].concat(),
            _ => [kind("visit"), common, vec![("path", quoted(format!("/{}", self.name())))]].concat(),
        })
    }

    /// Two thirds of the fields, in no order.
    pub fn settings(&mut self) -> String {
        let mut left: Vec<usize> = (0..36).collect();
        object((0..24).map(|_| {
            let nth = left.swap_remove(self.below(left.len() as u64) as usize);
            let values = ["true".to_owned(), self.below(1000).to_string(), quoted(self.words(2))];
            (format!("option_{nth:02}"), values[nth % 3].clone())
        }))
    }

    pub fn image(&mut self) -> String {
        let alphabet: Vec<char> = ('A'..='Z').chain('a'..='z').chain('0'..='9').chain(['+', '/']).collect();
        let data: String = (0..400_000).map(|_| alphabet[self.below(64) as usize]).collect();
        object([("name", quoted("receipt.png")), ("data", quoted(data))])
    }
}
