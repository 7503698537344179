"""Reads a list of schemas, and answers with what the openai package makes of each for its strict mode."""

import json
import sys

from openai.lib._pydantic import _ensure_strict_json_schema

json.dump([_ensure_strict_json_schema(schema, path=(), root=schema) for schema in json.load(sys.stdin)], sys.stdout)
