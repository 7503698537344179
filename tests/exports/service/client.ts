// A client of the API example. tsc must accept it, and find each mistake that is marked.
import createClient from "openapi-fetch";
import type { components, paths } from "./schema";

const api = createClient<paths>();
const saw: components["schemas"]["ItemInput"] = { title: "Saw", category: "tools", stock: 5 };

const created = await api.POST("/items", { body: saw });
created.data?.category.name satisfies string | undefined;
created.error?.errors[0].pointer satisfies string | undefined;
await api.POST("/items/import", { body: { items: [saw] } });
await api.PATCH("/items/{id}", { params: { path: { id: 1 } }, body: { note: null } });
await api.GET("/items", { params: { query: { category: "tools" } } });

// @ts-expect-error The stock is required.
await api.POST("/items", { body: { title: "Saw", category: "tools" } });
// @ts-expect-error A title cannot be cleared.
await api.PATCH("/items/{id}", { params: { path: { id: 1 } }, body: { title: null } });
// @ts-expect-error The id is in the path.
await api.PATCH("/items/{id}", { params: { query: { id: 1 } }, body: {} });
// @ts-expect-error A limit is a number.
await api.GET("/items", { params: { query: { limit: "all" } } });
