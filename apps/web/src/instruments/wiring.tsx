import type { Standard } from '@coilbench/rf';
import type { ReactElement } from 'react';
import './wiring.css';

type Attached = Standard | 'coil' | 'board';

interface Picture {
  width: number;
  description: string;
  /** Joins the lead's two contacts, which are at (200, 44) and (200, 68). */
  shapes: ReactElement;
}

const PICTURES: Record<Attached, Picture> = {
  short: {
    width: 280,
    description: 'a short wire that joins its two contacts',
    shapes: (
      <>
        <path d="M200 44h12a12 12 0 010 24h-12" />
        <text x={232} y={60}>
          0 Ω
        </text>
      </>
    ),
  },
  open: {
    width: 280,
    description: 'nothing between its two contacts',
    shapes: (
      <text x={214} y={60}>
        nothing
      </text>
    ),
  },
  load: {
    width: 280,
    description: 'a 50 Ω resistor between its two contacts',
    shapes: (
      <>
        <path d="M200 44h6l6-10h10v8M200 68h6l6 10h10v-8M216 42h12v28h-12z" />
        <text x={236} y={60}>
          50 Ω
        </text>
      </>
    ),
  },
  coil: {
    width: 380,
    description: 'one end of the bare coil on each of its two contacts',
    shapes: (
      <>
        <path d="M200 44h40V10h132v92H248V18h116v76H256V26h100v60h-92V68h-3M235 68h-35" />
        <path className="underneath" d="M235 68h26" />
        <text x={310} y={60} textAnchor="middle">
          bare coil
        </text>
      </>
    ),
  },
  board: {
    width: 380,
    description: 'the board’s matching network, connected where the chip’s transmitter pins are',
    shapes: (
      <>
        <rect className="body" x={214} y={8} width={162} height={96} rx={5} />
        <path d="M200 44h30M200 68h30M230 34h54v44h-54zM284 44h18V18h64v76h-58V24h52v64h-46V68h-3M303 68h-19" />
        <text x={257} y={60} textAnchor="middle">
          C1, C2
        </text>
        <text className="remark" x={220} y={26}>
          TX1
        </text>
        <text className="remark" x={220} y={94}>
          TX2
        </text>
      </>
    ),
  },
};

/** The analyser with its lead, and what belongs on the lead's end. */
export function Wiring({ attached }: { attached: Attached }): ReactElement {
  const { width, description, shapes } = PICTURES[attached];
  return (
    <svg
      className="wiring"
      viewBox={`0 0 ${width} 112`}
      style={{ maxWidth: 1.5 * width }}
      role="img"
      aria-label={`A lead on the analyser’s port 1, with ${description}. Port 2 stays free.`}
    >
      <rect className="body" x={2} y={14} width={76} height={84} rx={7} />
      <rect className="screen" x={10} y={22} width={46} height={50} rx={2} />
      <path className="trace" d="M14 33h8c7 0 8 30 11 30s4-30 11-30h8" />
      <text className="remark" x={10} y={89}>
        analyser
      </text>
      <text className="remark" x={65} y={40}>
        1
      </text>
      <text className="remark" x={65} y={80}>
        2
      </text>
      <path className="lead" d="M92 36c44 0 40 20 84 20" />
      <path className="metal" d="M78 30h14v12H78zM78 70h10v12H78z" />
      <text className="remark" x={84} y={23}>
        DUT, S11
      </text>
      <text className="remark" x={94} y={80}>
        leave free
      </text>
      <path className="wires" d="M176 56l14-12h10M176 56l14 12h10" />
      <g className="attached">{shapes}</g>
      <circle className="metal" cx={200} cy={44} r={3.2} />
      <circle className="metal" cx={200} cy={68} r={3.2} />
    </svg>
  );
}
