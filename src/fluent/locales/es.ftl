required = Este campo es obligatorio.
required-similar = Se envió la clave «{ $key }», pero los nombres deben coincidir exactamente.
blank = Debe tener un valor u omitirse.
quoted = Se envió una cadena de texto. Quite las comillas.
expected-text = Debe ser texto.
expected-boolean = Debe ser true o false.
expected-integer = Debe ser un número entero.
expected-number = Debe ser un número.
expected-list = Debe ser una lista.
expected-object = Debe ser un objeto.
expected-file = Debe ser un archivo adjunto.
expected-email = Debe ser una dirección de correo electrónico, como nombre@example.com.
expected-url = Debe ser una dirección completa, como https://example.com.
expected-uuid = Debe ser un UUID, escrito en grupos de 8-4-4-4-12 dígitos hexadecimales.
expected-json = Debe ser JSON válido.
expected-null = Debe ser null.
expected-character = Debe ser un solo carácter.
expected-ip = Debe ser una dirección IP, como 192.0.2.1.
expected-ipv4 = Debe ser una dirección IPv4, como 192.0.2.1.
expected-ipv6 = Debe ser una dirección IPv6, como 2001:db8::1.
expected-socket = Debe ser una dirección IP con un puerto, como 192.0.2.1:80.
expected-date = Debe ser una fecha válida.
expected-time = Debe ser una hora del día.
expected-datetime_local = Debe ser una fecha y hora válidas, sin diferencia con UTC.
expected-timestamp = Debe ser una fecha y hora válidas, con la diferencia con UTC o una Z.
expected-other = No tiene el formato esperado.

advice-format = Use el formato { $format }.
advice-example = Escriba, por ejemplo, { $example }.
advice-comma = La coma es ambigua: use un punto para los decimales y no separe los miles.
advice-point = El punto es ambiguo: use una coma para los decimales y no separe los miles.
advice-comma-grouped = Use un punto para los decimales.
advice-point-grouped = Use una coma para los decimales.
advice-comma-integer = Escriba un solo número, sin coma.
advice-lossy = Se perdería una parte de lo enviado.
advice-groups = Las cifras no están agrupadas de tres en tres.
advice-digits = Use solo los dígitos del 0 al 9.
advice-order = En otros formatos, el orden del día y el mes es ambiguo.
advice-length = El valor es demasiado largo.
advice-scheme = Esquemas permitidos: { $allowed }.
advice-place = El error está en la línea { $line }, columna { $column }.

character-ascii = Solo puede contener caracteres ASCII.
character-alphanumeric = Solo puede contener letras y dígitos.
character-other = Contiene un carácter no permitido.
missing_prefix = Debe empezar por «{ $text }».
missing_suffix = Debe terminar en «{ $text }».
missing_text = Debe contener «{ $text }».
encoding-text = El texto no es Unicode válido. Envíelo en UTF-8, sin ningún carácter cortado por la mitad.
encoding-file_name = El nombre del archivo no es Unicode válido. Cambie el nombre del archivo.
encoding-path = La ruta no es UTF-8 válido.
encoding-body = Los datos no son { $encoding } válido en el byte { $offset }. Guárdelos o envíelos en UTF-8.

not-empty = No puede quedar en blanco.
characters-least =
    { $count ->
        [one] Debe tener al menos { $count } carácter.
       *[other] Debe tener al menos { $count } caracteres.
    }
characters-most =
    { $count ->
        [one] Debe tener como máximo { $count } carácter.
       *[other] Debe tener como máximo { $count } caracteres.
    }
characters-exact =
    { $count ->
        [one] Debe tener exactamente { $count } carácter.
       *[other] Debe tener exactamente { $count } caracteres.
    }
bytes-least = Debe ocupar al menos { $size }.
bytes-most = Debe ocupar como máximo { $size }.
bytes-exact = Debe ocupar exactamente { $size }.
items-least =
    { $count ->
        [one] Debe tener al menos { $count } elemento.
       *[other] Debe tener al menos { $count } elementos.
    }
items-most =
    { $count ->
        [one] Debe tener como máximo { $count } elemento.
       *[other] Debe tener como máximo { $count } elementos.
    }
items-exact =
    { $count ->
        [one] Debe tener exactamente { $count } elemento.
       *[other] Debe tener exactamente { $count } elementos.
    }

number-least = Debe ser como mínimo { $limit }.
number-above = Debe ser mayor que { $limit }.
number-most = Debe ser como máximo { $limit }.
number-below = Debe ser menor que { $limit }.
time-least = No puede ser anterior a { $limit }.
time-above = Debe ser posterior a { $limit }.
time-most = No puede ser posterior a { $limit }.
time-below = Debe ser anterior a { $limit }.
not_multiple = Debe ser un múltiplo de { $limit }.
not-zero = No puede ser cero.
inexact-rounded = Es posible que este número haya perdido cifras. Envíelo solo con dígitos, sin decimales ni exponente.
inexact-double = Este número perdería cifras. Envíelo como cadena de texto.
inexact-other = Tiene más cifras de las que se pueden conservar con exactitud.

one-of = Debe ser uno de estos valores: { $allowed }.
one-key-of = Debe tener exactamente una de estas claves: { $allowed }.
no-options = No hay opciones para elegir.
not-patched = No se puede cambiar con una actualización parcial.
not-cleared = No se puede borrar este valor.
not_allowed = Este valor no está permitido.
not_accepted = Es necesario aceptar.
not_unique = Repite un elemento anterior.
mismatch = No coincide con «{ $other }».
duplicate = Se envió más de una vez.
unknown_field = Campo desconocido.
suggestion = ¿Quiso decir «{ $key }»?
invalid-key = La clave no es válida.
invalid = Este valor no es válido.

file-most = El archivo debe ocupar como máximo { $size }.
file-type = El archivo debe ser de uno de estos tipos: { $types }.
choose_again = Elija el archivo de nuevo. No se conserva cuando la página vuelve a mostrarse.
type-image = imagen
type-audio = audio
type-video = vídeo
type-text = texto
size-bytes =
    { $count ->
        [one] { $count } byte
       *[other] { $count } bytes
    }
size-kb = { $number } kB
size-mb = { $number } MB
size-gb = { $number } GB
size-kib = { $number } KiB
size-mib = { $number } MiB
size-gib = { $number } GiB

body-most = Los datos deben ocupar como máximo { $size }.
body-too-large = Los datos ocupan demasiado.
page-too-large = Los datos enviados ocupan demasiado para volver a mostrarlos.
syntax = Los datos no tienen un formato { $format } válido.
too-deep = Los datos tienen demasiados niveles de anidamiento. El máximo permitido es { $limit }.
too-many-ways = Los datos están anidados de más formas de las que se pueden probar.
too-many-values = Los datos contienen demasiados valores. El máximo permitido es { $limit }.
too-many-files = Los datos contienen demasiados archivos. El máximo permitido es { $limit }.
too-many-errors = Los datos contienen demasiados errores para poder comprobarlos.
compressed = El cuerpo de la solicitud no debe estar comprimido. Envíelo sin codificación de contenido.
content-type = El tipo de contenido debe ser uno de estos: { $allowed }.
not_submitted = El formulario no se envió.
failed = No se pudo comprobar la solicitud. Vuelva a intentarlo más tarde.

row = { $label }, fila { $number }
yes = Sí
no = No
