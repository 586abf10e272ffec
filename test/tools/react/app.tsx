// A page as people first write it: every prop is new at each render, and each event sets state.

import { useRef, useState } from "react";
import { SborView } from "sbor-ts/react";

export const XRD = "resource_rdx1tknxxxxxxxxxradxrdxxxxxxxxx009923554798xxxxxxxxxradxrd";

const saleJson = (price) => ({
  kind: "Tuple",
  type_name: "Sale",
  fields: [
    { kind: "Tuple", field_name: "terms", fields: [{ kind: "Decimal", field_name: "price", value: price }] },
    { kind: "Reference", field_name: "token", value: XRD },
  ],
});

/** React's server leaves objects out of a custom element's markup, so the bare tag is given text. */
export function BareTags() {
  return (
    <main>
      <sbor-view json={JSON.stringify(saleJson("1.5"))} />
      <sbor-view bytes="5c0701" />
      <sbor-view json={`${saleJson("1.5")}`} />
    </main>
  );
}

export function App() {
  const [selection, setSelection] = useState(null);
  const [, setHovered] = useState(null);
  const [errors, setErrors] = useState([]);
  const [price, setPrice] = useState("1.5");
  const view = useRef(null);
  return (
    <main>
      <SborView
        ref={view}
        id="sale"
        className="card"
        hidden={false}
        json={saleJson(price)}
        linkFor={(address) => `/entity/${address}?from=${selection?.start}`}
        onSelect={setSelection}
        onHover={setHovered}
      />
      <SborView id="broken" bytes={Uint8Array.of(0x5c, 7)} onError={(error) => setErrors([...errors, error.code])} />
      <output>{`${selection?.node.path} ${errors}`}</output>
      <button type="button" onClick={() => setPrice("2")}>
        Reprice
      </button>
      <button type="button" onClick={() => view.current.select(1)}>
        Select all
      </button>
    </main>
  );
}
