<?php
// Formats messages with PHP's MessageFormatter. It reads and answers as Judge.java does.

function value(string $type, string $text): mixed {
  return match ($type) {
    'number' => $text + 0,
    'date' => new DateTimeImmutable('@' . intdiv((int) $text, 1000)),
    default => $text,
  };
}

while (($line = fgets(STDIN)) !== false) {
  $fields = array_map('rawurldecode', explode("\t", rtrim($line, "\n")));
  $args = [];
  foreach (array_chunk(array_slice($fields, 3), 3) as [$name, $type, $text])
    // PHP turns an argument that the message lacks into a string, which a date cannot be.
    if ($type !== 'date' || preg_match("/\\{ *$name, *(date|time)/", $fields[2]))
      $args[$name] = value($type, $text);
  $text = MessageFormatter::formatMessage($fields[1], $fields[2], $args);
  echo rawurlencode($text === false ? '!' . intl_get_error_message() : "=$text"), "\n";
}
