//! What `form!` and `fields!` accept, and that their expansions stay quiet.
#![deny(clippy::pedantic)]

use formwork::prelude::*;

use crate::support::json;

#[test]
fn any_identifier_can_name_a_field() {
    form! {
        #[derive(Debug)]
        struct Awkward { form: u8, text: String = text(), r#type: u8, str: u8, field: u8, flattened: u8, labelled: u8, head: u8, name: u8 }
    }
    assert_eq!(
        Awkward::wire_names().collect::<Vec<_>>().join(" "),
        "form text type str field flattened labelled head name"
    );
    assert_eq!(
        json::<Awkward>(r#"{"form":1,"text":"","type":1,"str":1,"field":1,"flattened":1,"labelled":1,"head":1}"#),
        "name required"
    );
    assert_eq!(size_of_val(&Awkward::r#type), 0);
}

#[test]
fn names_can_be_respelled_all_at_once() {
    fields! {
        Camel as camelCase { line_2_text, own as "OWN" }
        Kebab as kebab_case { post_code }
        Pascal as PascalCase { post_code }
        Screaming as SCREAMING_SNAKE_CASE { post_code }
    }
    let names = [
        Camel::line_2_text.name(),
        Camel::own.name(),
        Kebab::post_code.name(),
        Pascal::post_code.name(),
        Screaming::post_code.name(),
    ];
    assert_eq!(names, ["line2Text", "OWN", "post-code", "PostCode", "POST_CODE"]);
}

#[test]
fn a_form_can_be_empty_and_needs_no_imports() {
    mod bare {
        ::formwork::form! {
            /// Documented.
            #[derive(Debug)] pub(super) struct Nothing {}
            pub(super) enum Either tagged kind { Nothing(Nothing), Less }
        }
    }
    assert!(matches!(bare::Either::from_json(r#"{"kind": "Nothing"}"#), Ok(bare::Either::Nothing(bare::Nothing {}))));
    assert_eq!(json::<bare::Nothing>("1"), "wrong_type");
}

macro_rules! wide {
    ($($field:ident)*) => {
        form! {
            #[derive(Debug, serde::Serialize)]
            struct Wide { $($field: u16 = integer().check(range(..1000))),* }
            .rule((Wide::a0, Wide::o9, Wide::dd9), Wide::dd9, |(first, middle, last)| if first < middle && middle < last { Ok(()) } else { Err("No.") })
        }
    };
}

#[rustfmt::skip]
wide! {
    a0 a1 a2 a3 a4 a5 a6 a7 a8 a9 b0 b1 b2 b3 b4 b5 b6 b7 b8 b9 c0 c1 c2 c3 c4 c5 c6 c7 c8 c9
    d0 d1 d2 d3 d4 d5 d6 d7 d8 d9 e0 e1 e2 e3 e4 e5 e6 e7 e8 e9 f0 f1 f2 f3 f4 f5 f6 f7 f8 f9
    g0 g1 g2 g3 g4 g5 g6 g7 g8 g9 h0 h1 h2 h3 h4 h5 h6 h7 h8 h9 i0 i1 i2 i3 i4 i5 i6 i7 i8 i9
    j0 j1 j2 j3 j4 j5 j6 j7 j8 j9 k0 k1 k2 k3 k4 k5 k6 k7 k8 k9 l0 l1 l2 l3 l4 l5 l6 l7 l8 l9
    m0 m1 m2 m3 m4 m5 m6 m7 m8 m9 n0 n1 n2 n3 n4 n5 n6 n7 n8 n9 o0 o1 o2 o3 o4 o5 o6 o7 o8 o9
    p0 p1 p2 p3 p4 p5 p6 p7 p8 p9 q0 q1 q2 q3 q4 q5 q6 q7 q8 q9 r0 r1 r2 r3 r4 r5 r6 r7 r8 r9
    s0 s1 s2 s3 s4 s5 s6 s7 s8 s9 t0 t1 t2 t3 t4 t5 t6 t7 t8 t9 u0 u1 u2 u3 u4 u5 u6 u7 u8 u9
    v0 v1 v2 v3 v4 v5 v6 v7 v8 v9 w0 w1 w2 w3 w4 w5 w6 w7 w8 w9 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9
    y0 y1 y2 y3 y4 y5 y6 y7 y8 y9 z0 z1 z2 z3 z4 z5 z6 z7 z8 z9 aa0 aa1 aa2 aa3 aa4 aa5 aa6 aa7 aa8 aa9
    bb0 bb1 bb2 bb3 bb4 bb5 bb6 bb7 bb8 bb9 cc0 cc1 cc2 cc3 cc4 cc5 cc6 cc7 cc8 cc9 dd0 dd1 dd2 dd3 dd4 dd5 dd6 dd7 dd8 dd9
}

#[test]
fn three_hundred_fields_build_and_keep_their_places() {
    let numbered: Vec<_> = Wide::wire_names().zip(0..).map(|(name, nth): (_, u16)| (name, nth.to_string())).collect();
    let wide = serde_json::to_value(Wide::from_source(source::pairs(numbered.iter().rev().cloned())).unwrap()).unwrap();
    assert_eq!(numbered.iter().filter(|(name, nth)| wide[name].as_u64() == nth.parse().ok()).count(), 300);

    let all_zero = Wide::from_source(source::pairs(Wide::wire_names().map(|name| (name, "0"))));
    assert_eq!(all_zero.unwrap_err().to_string(), "dd9: No.");
}

#[test]
fn an_enum_with_no_tag_is_a_choice_and_common_types_need_no_parser() {
    form! {
        #[derive(Debug)] enum Level { Low, High as "hi" }
        #[derive(Debug)] struct Peer { levels: Vec<Level>, hosts: std::collections::HashSet<std::net::IpAddr>, admin: bool = pure(false) }
    }
    let peer = Peer::from_json(r#"{"levels": ["low", "hi"], "hosts": ["::1", "::1"], "admin": true}"#).unwrap();
    assert!(matches!((&peer.levels[..], peer.hosts.len(), peer.admin), ([Level::Low, Level::High], 1, false)));
    assert_eq!(json::<Peer>(r#"{"levels": ["High"], "hosts": ["a"]}"#), "levels.0 not_allowed, hosts.0 invalid_format");
}
