import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { useState } from "react";
import { createRoot } from "react-dom/client";
import { type FieldPath, useFieldArray, useForm } from "react-hook-form";

import init, { signupSchema } from "./form/signup";
import type { SignupInput } from "./form/types";

await init({ module_or_path: "/signup_bg.wasm" });
const schema = signupSchema();

function Signup() {
  const [isDone, setDone] = useState(false);
  const { control, formState, getFieldState, handleSubmit, register, setError } = useForm({
    resolver: standardSchemaResolver(schema),
    mode: "onTouched",
    defaultValues: { phones: [] },
  });
  const phones = useFieldArray({ control, name: "phones" });

  async function send(values: SignupInput) {
    const response = await fetch("/signup", { method: "POST", ...schema.request(values) }).catch(() => null);
    if (response?.ok) return setDone(true);
    if (response?.status !== 422) return setError("root", { message: "That did not work. Try again." });
    for (const { field, code, message } of (await response.json()).errors) setError(field || "root", { type: code, message });
  }

  function field(name: FieldPath<SignupInput>, label: string, type = "text") {
    const message = getFieldState(name, formState).error?.message;
    return (
      <>
        <label htmlFor={name}>{label}</label>
        <input id={name} type={type} aria-invalid={!!message} aria-describedby={`${name}-error`} {...register(name)} />
        <p id={`${name}-error`} className="error">{message}</p>
      </>
    );
  }

  if (isDone) return <h1>Welcome</h1>;
  return (
    <form noValidate onSubmit={handleSubmit(send)}>
      <h1>Sign up</h1>
      {field("userName", "Name")}
      {field("email", "Email", "email")}
      {field("password", "Password", "password")}
      {field("again", "Password again", "password")}
      {field("age", "Age")}
      {field("photo", "Photo", "file")}
      {phones.fields.map(({ id }, nth) => <div key={id}>{field(`phones.${nth}.number`, `Phone ${nth + 1}`, "tel")}</div>)}
      <button type="button" disabled={phones.fields.length === 3} onClick={() => phones.append({ number: "" })}>Add a phone</button>
      <p role="alert" className="error">{formState.errors.root?.message}</p>
      <button>Sign up</button>
    </form>
  );
}

createRoot(document.querySelector("main")!).render(<Signup />);
