import { inApp, pythonServer, tryApp } from '../recipe-app';
import { copyRecipe } from '../recipes';

export default (): Promise<void> =>
  inApp([], (folder) => {
    copyRecipe(folder, 'FastAPI');
    return tryApp(folder, pythonServer(folder, 'pydantic>=2.10,<3'));
  });
