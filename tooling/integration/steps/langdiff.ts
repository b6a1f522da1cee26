import { inApp, pythonServer, tryApp } from '../recipe-app';
import { copyRecipe } from '../recipes';

export default (): Promise<void> =>
  inApp([], (folder) => {
    copyRecipe(folder, 'LangDiff');
    return tryApp(folder, pythonServer(folder, 'langdiff~=0.2.0'), { finishesLate: true });
  });
