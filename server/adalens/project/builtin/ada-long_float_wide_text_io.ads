with Ada.Wide_Text_IO;

package Ada.Long_Float_Wide_Text_IO is new Ada.Wide_Text_IO.Float_IO (Long_Float);
