import { inApp, nodeServer, tryApp } from '../recipe-app';
import { adaptPlan, copyRecipe } from '../recipes';

export default (): Promise<void> =>
  inApp(['openai@6'], (folder) => {
    copyRecipe(folder, 'Provider');
    adaptPlan(folder, 'Provider');
    return tryApp(folder, nodeServer(folder));
  });
