required = Questo campo è obbligatorio.
required-similar = È stata inviata la chiave «{ $key }», ma i nomi devono corrispondere esattamente.
blank = Indicare un valore oppure omettere il campo.
quoted = È stata inviata una stringa. Togliere le virgolette.
expected-text = Deve essere un testo.
expected-boolean = Deve essere true o false.
expected-integer = Deve essere un numero intero.
expected-number = Deve essere un numero.
expected-list = Deve essere un elenco.
expected-object = Deve essere un oggetto.
expected-file = Deve essere un file caricato.
expected-email = Deve essere un indirizzo email, ad esempio nome@example.com.
expected-url = Deve essere un indirizzo completo, ad esempio https://example.com.
expected-uuid = Deve essere un UUID, scritto in gruppi di 8-4-4-4-12 cifre esadecimali.
expected-json = Deve essere un JSON valido.
expected-null = Deve essere null.
expected-character = Deve essere un solo carattere.
expected-ip = Deve essere un indirizzo IP, ad esempio 192.0.2.1.
expected-ipv4 = Deve essere un indirizzo IPv4, ad esempio 192.0.2.1.
expected-ipv6 = Deve essere un indirizzo IPv6, ad esempio 2001:db8::1.
expected-socket = Deve essere un indirizzo IP con una porta, ad esempio 192.0.2.1:80.
expected-date = Deve essere una data valida.
expected-time = Deve essere un orario.
expected-datetime_local = Deve indicare una data e un’ora valide, senza scarto da UTC.
expected-timestamp = Deve indicare una data e un’ora valide, con lo scarto da UTC o una Z.
expected-other = Non è nel formato previsto.

advice-format = Usare il formato { $format }.
advice-example = Scrivere ad esempio { $example }.
advice-comma = La virgola è ambigua: usare il punto per i decimali e non separare le migliaia.
advice-point = Il punto è ambiguo: usare la virgola per i decimali e non separare le migliaia.
advice-comma-grouped = Usare il punto per i decimali.
advice-point-grouped = Usare la virgola per i decimali.
advice-comma-integer = Scrivere un solo numero, senza virgola.
advice-lossy = Una parte di quanto inviato andrebbe persa.
advice-groups = Le cifre non sono raggruppate a tre a tre.
advice-digits = Usare solo le cifre da 0 a 9.
advice-order = In altri formati l’ordine di giorno e mese è ambiguo.
advice-length = Il valore è troppo lungo.
advice-scheme = Schemi consentiti: { $allowed }.
advice-place = L’errore si trova alla riga { $line }, colonna { $column }.

character-ascii = Deve contenere solo caratteri ASCII.
character-alphanumeric = Deve contenere solo lettere e cifre.
character-other = Contiene un carattere non consentito.
missing_prefix = Deve iniziare con «{ $text }».
missing_suffix = Deve terminare con «{ $text }».
missing_text = Deve contenere «{ $text }».
encoding-text = Il testo non è Unicode valido. Inviarlo in UTF-8, senza caratteri troncati a metà.
encoding-file_name = Il nome del file non è Unicode valido. Rinominare il file.
encoding-path = Il percorso non è UTF-8 valido.
encoding-body = I dati non rispettano la codifica { $encoding } al byte { $offset }. Salvarli o inviarli in UTF-8.

not-empty = Il campo non può essere vuoto.
characters-least =
    { $count ->
        [one] Deve contenere almeno { $count } carattere.
       *[other] Deve contenere almeno { $count } caratteri.
    }
characters-most =
    { $count ->
        [one] Deve contenere al massimo { $count } carattere.
       *[other] Deve contenere al massimo { $count } caratteri.
    }
characters-exact =
    { $count ->
        [one] Deve contenere esattamente { $count } carattere.
       *[other] Deve contenere esattamente { $count } caratteri.
    }
bytes-least = Deve avere una lunghezza di almeno { $size }.
bytes-most = Deve avere una lunghezza massima di { $size }.
bytes-exact = Deve avere una lunghezza esatta di { $size }.
items-least =
    { $count ->
        [one] Deve contenere almeno { $count } elemento.
       *[other] Deve contenere almeno { $count } elementi.
    }
items-most =
    { $count ->
        [one] Deve contenere al massimo { $count } elemento.
       *[other] Deve contenere al massimo { $count } elementi.
    }
items-exact =
    { $count ->
        [one] Deve contenere esattamente { $count } elemento.
       *[other] Deve contenere esattamente { $count } elementi.
    }

number-least = Deve essere almeno { $limit }.
number-above = Deve essere maggiore di { $limit }.
number-most = Deve essere al massimo { $limit }.
number-below = Deve essere minore di { $limit }.
time-least = Non può essere precedente a { $limit }.
time-above = Deve essere posteriore a { $limit }.
time-most = Non può essere posteriore a { $limit }.
time-below = Deve essere precedente a { $limit }.
not_multiple = Deve essere un multiplo di { $limit }.
not-zero = Non può essere zero.
inexact-rounded = Questo numero potrebbe aver perso delle cifre. Inviarlo in sole cifre, senza decimali né esponente.
inexact-double = Questo numero perderebbe delle cifre. Inviarlo come stringa.
inexact-other = Ha più cifre di quante se ne possano conservare con esattezza.

one-of = Deve essere uno di questi valori: { $allowed }.
one-key-of = Deve contenere esattamente una di queste chiavi: { $allowed }.
no-options = Non ci sono opzioni tra cui scegliere.
not-patched = Non è possibile modificare questo valore con un aggiornamento parziale.
not-cleared = Non è possibile cancellare questo valore.
not_allowed = Questo valore non è consentito.
not_accepted = È necessario accettare.
not_unique = Ripete un elemento precedente.
mismatch = Non corrisponde al campo «{ $other }».
duplicate = Questo campo è stato inviato più di una volta.
unknown_field = Campo sconosciuto.
suggestion = Forse intendeva «{ $key }»?
invalid-key = La chiave non è valida.
invalid = Questo valore non è valido.

file-most = Il file non deve superare { $size }.
file-type = Il file deve essere di uno di questi tipi: { $types }.
choose_again = Scegliere di nuovo il file. Non viene conservato quando la pagina si ricarica.
type-image = immagine
type-audio = audio
type-video = video
type-text = testo
size-bytes =
    { $count ->
        [one] { $count } byte
       *[other] { $count } byte
    }
size-kb = { $number } kB
size-mb = { $number } MB
size-gb = { $number } GB
size-kib = { $number } KiB
size-mib = { $number } MiB
size-gib = { $number } GiB

body-most = I dati non devono superare { $size }.
body-too-large = I dati sono troppo grandi.
page-too-large = I dati inviati sono troppo grandi per essere mostrati di nuovo.
syntax = I dati non sono in un formato { $format } valido.
too-deep = I dati hanno troppi livelli di annidamento. Il massimo consentito è { $limit }.
too-many-ways = I dati sono annidati in più modi di quanti se ne possano provare.
too-many-values = I dati contengono troppi valori. Il massimo consentito è { $limit }.
too-many-files = I dati contengono troppi file. Il massimo consentito è { $limit }.
too-many-errors = I dati contengono troppi errori per poter essere verificati.
compressed = Il corpo della richiesta non deve essere compresso. Inviarlo senza codifica del contenuto.
content-type = Il tipo di contenuto deve essere uno dei seguenti: { $allowed }.
not_submitted = Il modulo non è stato inviato.
failed = Non è stato possibile verificare la richiesta. Riprovare più tardi.

row = { $label }, riga { $number }
yes = Sì
no = No
