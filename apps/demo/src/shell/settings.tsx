import { createContext, use } from 'react';
import { Controls } from '../../shared/controls';

export const Settings = createContext({ controls: Controls.parse({}), live: false });
export const useSettings = () => use(Settings);

/** Both apply from the next submit. */
export function Toolbar(props: { controls: Controls; onChange(controls: Controls): void }) {
  const { controls, onChange } = props;
  const set = (name: keyof Controls) => (event: { target: { value: string } }) =>
    onChange(Controls.parse({ ...controls, [name]: event.target.value }));
  return (
    <div className="toolbar">
      <label>
        Speed: {controls.speed} tokens/s
        <input
          type="range"
          min={10}
          max={500}
          step={10}
          value={controls.speed}
          onChange={set('speed')}
        />
      </label>
      <label>
        Inject a fault
        <select value={controls.fault} onChange={set('fault')}>
          <option value="none">None</option>
          <option value="error">Provider error</option>
          <option value="cut">Cut-off</option>
        </select>
      </label>
    </div>
  );
}
